package java.util;

import java.io.Serializable;
import mjc.runtime.Locales;
import mjc.runtime.NumberCustoms;

/** A language and a country. Here they decide how numbers and dates are written. */
public final class Locale implements Cloneable, Serializable, NumberCustoms {
    public static final Locale ROOT = new Locale("");
    public static final Locale ENGLISH = new Locale("en");
    public static final Locale FRENCH = new Locale("fr");
    public static final Locale GERMAN = new Locale("de");
    public static final Locale ITALIAN = new Locale("it");
    public static final Locale US = new Locale("en", "US");
    public static final Locale UK = new Locale("en", "GB");
    public static final Locale CANADA = new Locale("en", "CA");
    public static final Locale FRANCE = new Locale("fr", "FR");
    public static final Locale GERMANY = new Locale("de", "DE");
    public static final Locale ITALY = new Locale("it", "IT");
    public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
    public static final Locale CHINESE = new Locale("zh");
    public static final Locale CHINA = new Locale("zh", "CN");
    public static final Locale PRC = CHINA;
    public static final Locale SIMPLIFIED_CHINESE = CHINA;
    public static final Locale TAIWAN = new Locale("zh", "TW");
    public static final Locale TRADITIONAL_CHINESE = TAIWAN;
    public static final Locale JAPANESE = new Locale("ja");
    public static final Locale JAPAN = new Locale("ja", "JP");
    public static final Locale KOREAN = new Locale("ko");
    public static final Locale KOREA = new Locale("ko", "KR");

    private final String language;
    private final String country;

    public Locale(String language) {
        this(language, "");
    }

    public Locale(String language, String country) {
        this.language = withCase(language, 'A', 'a');
        this.country = withCase(country, 'a', 'A');
    }

    public static Locale of(String language) {
        return new Locale(language);
    }

    public static Locale of(String language, String country) {
        return new Locale(language, country);
    }

    public static Locale getDefault() {
        return Locales.chosenDefault == null ? US : Locales.chosenDefault;
    }

    public static void setDefault(Locale locale) {
        if (locale == null) {
            throw new NullPointerException("Can't set default locale to NULL");
        }
        Locales.chosenDefault = locale;
    }

    public static Locale forLanguageTag(String tag) {
        String[] parts = tag.split("-");
        if (parts.length > 2 || parts.length == 2 && parts[1].length() > 3) {
            throw new UnsupportedOperationException("not supported: a script, variant or extension, as in " + tag);
        }
        // Java ignores a tag from its first malformed part on, so that en_US is the root locale.
        if (parts.length == 0 || parts[0].length() < 2 || parts[0].contains("_") || parts[0].equals("und")) {
            return ROOT;
        }
        return new Locale(parts[0], parts.length == 2 ? parts[1] : "");
    }

    public String getLanguage() {
        return language;
    }

    public String getCountry() {
        return country;
    }

    public String toLanguageTag() {
        return (language.isEmpty() ? "und" : language) + (country.isEmpty() ? "" : "-" + country);
    }

    public String toString() {
        return country.isEmpty() ? language : language + "_" + country;
    }

    public boolean equals(Object other) {
        return other instanceof Locale && toString().equals(other.toString());
    }

    public Object clone() {
        return new Locale(language, country);
    }

    public int hashCode() {
        return toString().hashCode();
    }

    /** Codes are ASCII, so naming a locale need not link the Unicode tables. */
    private static String withCase(String code, char fromA, char toA) {
        char[] letters = code.toCharArray();
        for (int index = 0; index < letters.length; index++) {
            if (letters[index] >= fromA && letters[index] < fromA + 26) {
                letters[index] += toA - fromA;
            }
        }
        return new String(letters);
    }
}
