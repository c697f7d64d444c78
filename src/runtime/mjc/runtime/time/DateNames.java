package mjc.runtime.time;

import java.util.Arrays;
import java.util.Locale;
import mjc.runtime.Locales;

/** The words and layouts of dates in a locale. Each field is a list with bars between its items. */
public final class DateNames {
    /** The sizes of a name, in the order of TextStyle. */
    public static final int FULL = 0;
    public static final int SHORT = 1;
    public static final int NARROW = 2;

    private static DateNames lastUsed;

    private final Locale locale;
    private String months;
    private String shortMonths;
    /** From Monday on. */
    private String weekdays;
    private String shortWeekdays;
    /** Null where they are the first letters. */
    private String narrowMonths;
    private String narrowWeekdays;
    private String halves;
    /** Both in full, then both for short. */
    private String eras;
    /** Patterns in the four styles from full to short, and what stands between a date and a time. */
    private String dates;
    private String times = "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm";
    private String joints;

    private DateNames(Locale locale) {
        this.locale = locale;
        switch (locale.getLanguage() + (locale.getCountry().isEmpty() ? "" : "_" + locale.getCountry())) {
            case "en", "en_US" -> speakEnglish();
            case "de", "de_DE" -> speakGerman();
            case "es", "es_ES" -> speakSpanish();
            case "fr", "fr_FR" -> speakFrench();
            case "it", "it_IT" -> speakItalian();
            case "nl", "nl_NL" -> speakDutch();
            case "pt", "pt_BR" -> speakPortuguese();
            case "en_GB" -> {
                speakEnglish();
                shortMonths = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept|Oct|Nov|Dec";
                halves = "am|pm";
                dates = "EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y";
                times = "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm";
            }
            case "en_AU" -> {
                speakEnglish();
                shortMonths = "Jan|Feb|Mar|Apr|May|June|July|Aug|Sept|Oct|Nov|Dec";
                narrowWeekdays = "M.|Tu.|W.|Th.|F.|Sa.|Su.";
                halves = "am|pm";
                dates = "EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy";
            }
            case "en_CA" -> {
                speakEnglish();
                shortMonths = "Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.";
                shortWeekdays = "Mon.|Tue.|Wed.|Thu.|Fri.|Sat.|Sun.";
                halves = "a.m.|p.m.";
                dates = "EEEE, MMMM d, y|MMMM d, y|MMM d, y|y-MM-dd";
            }
            case "nl_BE" -> {
                speakDutch();
                dates = "EEEE d MMMM y|d MMMM y|d MMM y|d/MM/y";
            }
            case "" -> {
                speakEnglish();
                months = shortMonths;
                weekdays = shortWeekdays;
                narrowMonths = "1|2|3|4|5|6|7|8|9|10|11|12";
                eras = "BCE|CE|BCE|CE";
                dates = "y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd";
                times = "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm";
                joints = " | | | ";
            }
            default -> throw Locales.refusal("the names and layouts of dates", locale);
        }
    }

    public static DateNames of(Locale locale) {
        return lastUsed != null && lastUsed.locale == locale ? lastUsed : (lastUsed = new DateNames(locale));
    }

    public String[] months(boolean standsAlone, int size) {
        return size == NARROW ? narrow(narrowMonths, months) : size == FULL
                ? items(months) : abbreviations(shortMonths, standsAlone, 3);
    }

    public String[] weekdays(boolean standsAlone, int size) {
        return size == NARROW ? narrow(narrowWeekdays, weekdays) : size == FULL
                ? items(weekdays) : abbreviations(shortWeekdays, standsAlone, 2);
    }

    public String[] halves() {
        return items(halves);
    }

    public String[] eras(int size) {
        return size == NARROW && isEnglish()
                ? items("B|A") : Arrays.copyOfRange(items(eras), size == FULL ? 0 : 2, size == FULL ? 2 : 4);
    }

    public String[] quarters(int size) {
        if (!isEnglish()) {
            throw Locales.refusal("the names of quarters", locale);
        }
        return items(size == FULL ? "1st quarter|2nd quarter|3rd quarter|4th quarter" : size == SHORT
                ? "Q1|Q2|Q3|Q4" : "1|2|3|4");
    }

    /** A style is 0 for full up to 3 for short, or -1 to leave that half out. */
    public String pattern(int dateStyle, int timeStyle) {
        if (dateStyle < 0 || timeStyle < 0) {
            return dateStyle < 0 ? items(times)[timeStyle] : items(dates)[dateStyle];
        }
        return items(dates)[dateStyle] + items(joints)[Math.max(dateStyle, timeStyle)] + items(times)[timeStyle];
    }

    private boolean isEnglish() {
        return locale.getLanguage().equals("en");
    }

    private static String[] items(String list) {
        return list.split("\\|");
    }

    private static String[] narrow(String special, String full) {
        String[] names = items(special == null ? full : special);
        for (int index = 0; special == null && index < names.length; index++) {
            names[index] = names[index].substring(0, 1).toUpperCase();
        }
        return names;
    }

    /** By themselves, German and Australian abbreviations all have the same length and no point. */
    private String[] abbreviations(String list, boolean standsAlone, int length) {
        String[] names = items(list);
        boolean isCut = locale.getLanguage().equals("de") || locale.getCountry().equals("AU") && length == 3;
        for (int index = 0; standsAlone && isCut && index < names.length; index++) {
            names[index] = names[index].substring(0, length);
        }
        return names;
    }

    private void speakEnglish() {
        months = "January|February|March|April|May|June|July|August|September|October|November|December";
        shortMonths = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";
        weekdays = "Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday";
        shortWeekdays = "Mon|Tue|Wed|Thu|Fri|Sat|Sun";
        halves = "AM|PM";
        eras = "Before Christ|Anno Domini|BC|AD";
        dates = "EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy";
        times = "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a";
        joints = " 'at' | 'at' |, |, ";
    }

    private void speakGerman() {
        months = "Januar|Februar|M\u00E4rz|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember";
        shortMonths = "Jan.|Feb.|M\u00E4rz|Apr.|Mai|Juni|Juli|Aug.|Sept.|Okt.|Nov.|Dez.";
        weekdays = "Montag|Dienstag|Mittwoch|Donnerstag|Freitag|Samstag|Sonntag";
        shortWeekdays = "Mo.|Di.|Mi.|Do.|Fr.|Sa.|So.";
        halves = "AM|PM";
        eras = "v. Chr.|n. Chr.|v. Chr.|n. Chr.";
        dates = "EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy";
        joints = " 'um' | 'um' |, |, ";
    }

    private void speakSpanish() {
        months = "enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre";
        shortMonths = "ene|feb|mar|abr|may|jun|jul|ago|sept|oct|nov|dic";
        weekdays = "lunes|martes|mi\u00E9rcoles|jueves|viernes|s\u00E1bado|domingo";
        shortWeekdays = "lun|mar|mi\u00E9|jue|vie|s\u00E1b|dom";
        halves = "a.\u00A0m.|p.\u00A0m.";
        eras = "antes de Cristo|despu\u00E9s de Cristo|a. C.|d. C.";
        dates = "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy";
        times = "H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm";
        joints = ", |, | | ";
        narrowWeekdays = "L|M|X|J|V|S|D";
    }

    private void speakFrench() {
        months = "janvier|f\u00E9vrier|mars|avril|mai|juin|juillet|ao\u00FBt|septembre|octobre|novembre|"
                + "d\u00E9cembre";
        shortMonths = "janv.|f\u00E9vr.|mars|avr.|mai|juin|juil.|ao\u00FBt|sept.|oct.|nov.|d\u00E9c.";
        weekdays = "lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche";
        shortWeekdays = "lun.|mar.|mer.|jeu.|ven.|sam.|dim.";
        halves = "AM|PM";
        eras = "avant J\u00E9sus-Christ|apr\u00E8s J\u00E9sus-Christ|av. J.-C.|ap. J.-C.";
        dates = "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y";
        joints = " '\u00E0' | '\u00E0' |, | ";
    }

    private void speakItalian() {
        months = "gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre";
        shortMonths = "gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic";
        weekdays = "luned\u00EC|marted\u00EC|mercoled\u00EC|gioved\u00EC|venerd\u00EC|sabato|domenica";
        shortWeekdays = "lun|mar|mer|gio|ven|sab|dom";
        halves = "AM|PM";
        eras = "a.C.|d.C.|a.C.|d.C.";
        dates = "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/yy";
        joints = " | |, |, ";
    }

    private void speakDutch() {
        months = "januari|februari|maart|april|mei|juni|juli|augustus|september|oktober|november|december";
        shortMonths = "jan.|feb.|mrt.|apr.|mei|jun.|jul.|aug.|sep.|okt.|nov.|dec.";
        weekdays = "maandag|dinsdag|woensdag|donderdag|vrijdag|zaterdag|zondag";
        shortWeekdays = "ma|di|wo|do|vr|za|zo";
        halves = "a.m.|p.m.";
        eras = "voor Christus|na Christus|v.Chr.|n.Chr.";
        dates = "EEEE d MMMM y|d MMMM y|d MMM y|dd-MM-y";
        joints = " 'om' | 'om' | | ";
    }

    private void speakPortuguese() {
        months = "janeiro|fevereiro|mar\u00E7o|abril|maio|junho|julho|agosto|setembro|outubro|novembro|dezembro";
        shortMonths = "jan.|fev.|mar.|abr.|mai.|jun.|jul.|ago.|set.|out.|nov.|dez.";
        weekdays = "segunda-feira|ter\u00E7a-feira|quarta-feira|quinta-feira|sexta-feira|s\u00E1bado|domingo";
        shortWeekdays = "seg.|ter.|qua.|qui.|sex.|s\u00E1b.|dom.";
        halves = "AM|PM";
        eras = "antes de Cristo|depois de Cristo|a.C.|d.C.";
        dates = "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|dd/MM/y";
        joints = " | | | ";
    }
}
