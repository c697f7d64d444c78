package mjc.runtime;

import java.util.Locale;
import java.util.MissingFormatArgumentException;

/**
 * The engine of printf and String.format. As in Java, the whole format is parsed and checked before anything is
 * written, whereas a fault in an argument shows only when its turn comes.
 *
 * An instance gives the result piece by piece: "a%sb" is "a", the argument and "b". A stream prints each before it asks
 * for the next, so "a" is out before the argument's toString prints something or throws.
 */
public final class Formatting {
    /** Loops repeat one format, so the last is kept in parsed form. */
    private static String lastFormat;
    private static FormatSpecifier lastSpecifiers;

    private final Locale locale;
    private final String format;
    private final Object[] arguments;
    private int position;
    /** The first from the position on, or null. */
    private FormatSpecifier upcoming;

    public Formatting(Locale locale, String format, Object[] arguments) {
        this.locale = locale;
        this.format = format;
        this.arguments = arguments;
        upcoming = parse(format);
    }

    public static void append(StringBuilder text, Locale locale, String format, Object[] arguments) {
        int position = 0;
        for (FormatSpecifier specifier = parse(format); specifier != null; specifier = specifier.next) {
            text.append(format, position, specifier.start);
            specifier.append(text, locale, argumentOf(specifier, arguments));
            position = specifier.end;
        }
        text.append(format, position, format.length());
    }

    public boolean hasNext() {
        return position < format.length();
    }

    public String next() {
        int start = position;
        position = upcoming == null ? format.length() : upcoming.start;
        if (start < position) {
            return format.substring(start, position);
        }
        StringBuilder text = new StringBuilder();
        upcoming.append(text, locale, argumentOf(upcoming, arguments));
        position = upcoming.end;
        upcoming = upcoming.next;
        return text.toString();
    }

    private static Object argumentOf(FormatSpecifier specifier, Object[] arguments) {
        if (!specifier.takesArgument()) {
            return null;
        }
        int index = specifier.argumentIndex;
        if (index < 0 || arguments != null && index >= arguments.length) {
            throw new MissingFormatArgumentException(specifier.toString());
        }
        return arguments == null ? null : arguments[index];
    }

    /** Returns the first of a chain of specifiers, each with its argument's index settled. */
    private static FormatSpecifier parse(String format) {
        if (format == lastFormat) {
            return lastSpecifiers;
        }
        FormatSpecifier first = null;
        FormatSpecifier last = null;
        int ordinaryIndex = 0;
        int previousIndex = -1;
        for (int start = format.indexOf('%'); start >= 0; start = format.indexOf('%', last.end)) {
            FormatSpecifier specifier = new FormatSpecifier(format, start);
            if (specifier.takesArgument()) {
                if (specifier.has(FormatSpecifier.PREVIOUS)) {
                    specifier.argumentIndex = previousIndex;
                } else if (specifier.argumentIndex < 0) {
                    specifier.argumentIndex = ordinaryIndex++;
                }
                previousIndex = specifier.argumentIndex;
            }
            if (first == null) {
                first = specifier;
            } else {
                last.next = specifier;
            }
            last = specifier;
        }
        lastFormat = format;
        lastSpecifiers = first;
        return first;
    }
}
