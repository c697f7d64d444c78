package mjc.runtime.time;

import java.util.Locale;
import mjc.runtime.Locales;

/** What time zones are called in English, such as CEST and Central European Summer Time. */
public final class ZoneNames {
    /** A zone, and the short and long names of its standard and summer time. They also serve the zones like it. */
    private static final String TABLE = """
            UTC|UTC|Coordinated Universal Time|UTC|Coordinated Universal Time
            GMT|GMT|Greenwich Mean Time|GMT|Greenwich Mean Time
            Europe/London|GMT|Greenwich Mean Time|BST|British Summer Time
            America/New_York|EST|Eastern Standard Time|EDT|Eastern Daylight Time
            America/Chicago|CST|Central Standard Time|CDT|Central Daylight Time
            America/Denver|MST|Mountain Standard Time|MDT|Mountain Daylight Time
            America/Los_Angeles|PST|Pacific Standard Time|PDT|Pacific Daylight Time
            America/Anchorage|AKST|Alaska Standard Time|AKDT|Alaska Daylight Time
            Pacific/Honolulu|HST|Hawaii-Aleutian Standard Time|HDT|Hawaii-Aleutian Daylight Time
            America/Halifax|AST|Atlantic Standard Time|ADT|Atlantic Daylight Time
            America/Sao_Paulo|BRT|Brasilia Standard Time|BRST|Brasilia Summer Time
            America/Argentina/Buenos_Aires|ART|Argentina Standard Time|ARST|Argentina Summer Time
            America/Bogota|COT|Colombia Standard Time|COST|Colombia Summer Time
            America/Lima|PET|Peru Standard Time|PEST|Peru Summer Time
            America/Santiago|CLT|Chile Standard Time|CLST|Chile Summer Time
            Europe/Lisbon|WET|Western European Standard Time|WEST|Western European Summer Time
            Europe/Paris|CET|Central European Standard Time|CEST|Central European Summer Time
            Europe/Bucharest|EET|Eastern European Standard Time|EEST|Eastern European Summer Time
            Europe/Moscow|MSK|Moscow Standard Time|MSD|Moscow Summer Time
            Asia/Kolkata|IST|India Standard Time|IDT|India Daylight Time
            Asia/Jerusalem|IST|Israel Standard Time|IDT|Israel Daylight Time
            Asia/Shanghai|CST|China Standard Time|CDT|China Daylight Time
            Asia/Taipei|CST|Taipei Standard Time|CDT|Taipei Daylight Time
            Asia/Tokyo|JST|Japan Standard Time|JDT|Japan Daylight Time
            Asia/Seoul|KST|Korean Standard Time|KDT|Korean Daylight Time
            Asia/Singapore|SGT|Singapore Standard Time|SGST|Singapore Summer Time
            Asia/Dubai|GST|Gulf Standard Time|GDT|Gulf Daylight Time
            Asia/Riyadh|AST|Arabian Standard Time|ADT|Arabian Daylight Time
            Asia/Tehran|IRST|Iran Standard Time|IRDT|Iran Daylight Time
            Asia/Hong_Kong|HKT|Hong Kong Standard Time|HKST|Hong Kong Summer Time
            Asia/Karachi|PKT|Pakistan Standard Time|PKST|Pakistan Summer Time
            Asia/Dhaka|BDT|Bangladesh Standard Time|BDST|Bangladesh Summer Time
            Asia/Manila|PST|Philippine Standard Time|PDT|Philippine Summer Time
            Australia/Sydney|AEST|Australian Eastern Standard Time|AEDT|Australian Eastern Daylight Time
            Australia/Adelaide|ACST|Australian Central Standard Time|ACDT|Australian Central Daylight Time
            Australia/Perth|AWST|Australian Western Standard Time|AWDT|Australian Western Daylight Time
            Pacific/Auckland|NZST|New Zealand Standard Time|NZDT|New Zealand Daylight Time
            Africa/Johannesburg|SAST|South Africa Standard Time|SAST|South Africa Summer Time
            Africa/Lagos|WAT|West Africa Standard Time|WAST|West Africa Summer Time
            Europe/Dublin|GMT|Greenwich Mean Time|IST|Irish Standard Time
            Europe/Istanbul|TRT|Turkey Time|TRST|Turkey Summer Time
            Asia/Bangkok|ICT|Indochina Time|ICST|Indochina Summer Time
            Asia/Ho_Chi_Minh|ICT|Indochina Time|ICST|Indochina Summer Time
            Asia/Kathmandu|NPT|Nepal Time|NPST|Nepal Summer Time
            Asia/Kuala_Lumpur|MYT|Malaysia Time|MYST|Malaysia Summer Time
            Asia/Jakarta|WIB|Western Indonesia Time|WIST|Western Indonesia Summer Time
            Africa/Nairobi|EAT|East Africa Time|EAST|East Africa Summer Time
            """;

    private static String lastId;
    private static String[] lastRow;

    private ZoneNames() {}

    /** Where text has a zone's name: the zone, whether the name is that of its summer time, and where it ends. */
    public record Match(String id, boolean isSummer, int end) {}

    /** A zone that is not in the table goes by the host's abbreviation for short, and otherwise by its offset. */
    public static String of(String id, Zone zone, boolean isSummer, boolean isLong, Locale locale) {
        String language = locale.getLanguage();
        if (!language.isEmpty() && !language.equals("en") && isLong) {
            throw Locales.refusal("the full names of time zones", locale);
        }
        long now = System.currentTimeMillis() / 1_000;
        if (!id.equals(lastId)) {
            lastRow = rowOf(id, zone, now);
            lastId = id;
        }
        if (lastRow != null) {
            String name = lastRow[1 + (isSummer ? 2 : 0) + (isLong ? 1 : 0)];
            return language.equals("de") ? inGerman(name) : name;
        }
        String letters = zone.name == null || isLong ? "+" : zone.abbreviationBefore(now, isSummer);
        int offset = zone.standardOffsetAt(now) + (isSummer ? zone.savingAfter(now) : 0);
        return TimeText.signAt(letters, 0) == 0 ? letters : "GMT" + TimeText.offset(offset, ":", 2);
    }

    /** The longest name at an index; of equal ones, that of the first zone. Null if there is none. */
    public static Match find(String text, int index, boolean ignoresCase) {
        Match best = null;
        for (String line : TABLE.split("\n")) {
            String[] row = line.split("\\|");
            for (int column = 1; column < row.length; column++) {
                int end = index + row[column].length();
                if (text.regionMatches(ignoresCase, index, row[column], 0, end - index)
                        && (best == null || end > best.end)) {
                    best = new Match(row[0], column > 2, end);
                }
            }
        }
        return best;
    }

    /** The zone's own row, or else that of a zone with the same abbreviation and offset. */
    private static String[] rowOf(String id, Zone zone, long now) {
        String letters = zone.name == null ? id.replace("Etc/", "") : zone.abbreviationBefore(now, false);
        String[] alike = null;
        for (String line : TABLE.split("\n")) {
            String[] row = line.split("\\|");
            if (row[0].equals(zone.name)) {
                return row;
            }
            Zone other = alike == null && row[1].equals(letters) ? Zone.named(row[0]) : null;
            if (other != null && other.standardOffsetAt(now) == zone.standardOffsetAt(now)) {
                alike = row;
            }
        }
        return alike;
    }

    private static String inGerman(String name) {
        return switch (name) {
            case "WET" -> "WEZ";
            case "WEST" -> "WESZ";
            case "CET" -> "MEZ";
            case "CEST" -> "MESZ";
            case "EET" -> "OEZ";
            case "EEST" -> "OESZ";
            default -> name;
        };
    }
}
