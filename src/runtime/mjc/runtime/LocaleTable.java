package mjc.runtime;

import java.util.Locale;

/** A custom that differs between locales. Each line of a table is a value, a bar, and the locales that have it. */
public final class LocaleTable {
    /** Those with a question mark have digits of their own. */
    private static final String SEPARATORS = """
            ,.| ar_EH es_419 es_BR es_BZ es_CU es_DO es_GT es_HN es_MX es_NI es_PA es_PE es_PR es_SV es_US
            .,| ar_DZ ar_LY ar_MA ar_TN ast az bs ca da de dsb el en_AT en_BE en_DE en_DK en_NL en_SI es eu fo fr_LU
            .,| fr_MA fur fy gl hr hsb ia id is it jgo jv kkj kl km ku lb ln lo lu mgh mk ms_BN ms_ID mua nl nnh pt
            .,| qu_BO rn ro rw seh sg sl sr su sw_CD tr vi wo
            \u00A0,| af agq bas be bg br cs de_AT dua dyo en_FI en_SE en_ZA eo es_CR et ewo ff fi fr_CA hu hy ka kab
            \u00A0,| kea kk ksf ksh ky lt lv nb nmg nn no os pl pt_AO pt_CH pt_CV pt_GQ pt_GW pt_LU pt_MO pt_MZ pt_PT
            \u00A0,| pt_ST pt_TL ru sah se shi sk smn sq sv tg tk tt tzm uk uz yav zgh
            \u00A0.| dje khq mfe ses twq xh
            \u2019,| wae
            \u2019.| de_CH de_LI en_CH gsw it_CH rm
            \u202F,| fr
            ?| ar as bn ckb dz fa ks lrc mni mr my mzn ne ps sa sat sd ur_IN
            """;

    private static Locale lastLocale;
    private static String lastSeparators;

    private LocaleTable() {}

    /** The value for the locale's language and country, or else for its language, or else the usual one. */
    public static String find(String table, Locale locale, String usual) {
        String value = findTag(table, locale.getLanguage() + "_" + locale.getCountry());
        value = value != null ? value : findTag(table, locale.getLanguage());
        return value != null ? value : usual;
    }

    /** Null if no line has the tag. */
    public static String findTag(String table, String tag) {
        int found = Math.max(table.indexOf(" " + tag + " "), table.indexOf(" " + tag + "\n"));
        return found < 0 ? null : table.substring(table.lastIndexOf('\n', found) + 1, table.lastIndexOf('|', found));
    }

    static String separatorsOf(Locale locale) {
        if (locale != lastLocale) {
            lastSeparators = find(SEPARATORS, locale, ",.");
            lastLocale = locale;
        }
        if (lastSeparators.equals("?")) {
            throw Locales.refusal("the digits", locale);
        }
        return lastSeparators;
    }
}
