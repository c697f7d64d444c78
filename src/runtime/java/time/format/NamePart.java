package java.time.format;

import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import mjc.runtime.time.DateNames;

/** A field by the name of its value, or as a number if it has none. Without names of its own it asks the locale. */
record NamePart(TemporalField field, TextStyle style, Map<Long, String> ownNames) implements Part {
    public boolean write(Writing out) {
        Long value = out.get(field);
        return value != null && out.add(names(out.locale, style).getOrDefault(value, value.toString()));
    }

    /** The longest name that fits counts. Lenient reading takes any style, and numbers. */
    public boolean read(Reading in) {
        Map.Entry<Long, String> best = null;
        for (TextStyle tried : in.isLenient ? TextStyle.values() : new TextStyle[] {style}) {
            for (Map.Entry<Long, String> name : names(in.locale, tried).entrySet()) {
                if (in.sees(name.getValue()) && (best == null || name.getValue().length() > best.getValue().length())) {
                    best = name;
                }
            }
        }
        if (best != null) {
            return in.accept(field, best.getKey(), in.position + best.getValue().length());
        }
        boolean takesNumber = in.isLenient || names(in.locale, style).isEmpty();
        return takesNumber && new NumberPart(locale -> field, 1, NumberPart.LONGEST, SignStyle.NORMAL, null).read(in);
    }

    public String toString() {
        return "Text(" + field + (style == TextStyle.FULL ? "" : "," + style) + ")";
    }

    private Map<Long, String> names(Locale locale, TextStyle wanted) {
        if (ownNames != null) {
            return ownNames;
        }
        int size = wanted.ordinal() / 2;
        String[] names = field == ChronoField.MONTH_OF_YEAR ? DateNames.of(locale).months(wanted.isStandalone(), size)
                : field == ChronoField.DAY_OF_WEEK ? DateNames.of(locale).weekdays(wanted.isStandalone(), size)
                : field == ChronoField.AMPM_OF_DAY ? DateNames.of(locale).halves()
                : field == ChronoField.ERA ? DateNames.of(locale).eras(size)
                : field == IsoFields.QUARTER_OF_YEAR ? DateNames.of(locale).quarters(size)
                : new String[0];
        return numbered(field, names);
    }

    static Map<Long, String> numbered(TemporalField field, String... names) {
        Map<Long, String> byValue = new LinkedHashMap<Long, String>();
        for (String name : names) {
            byValue.put(field.range().getMinimum() + byValue.size(), name);
        }
        return byValue;
    }
}
