package mjc.runtime;

import java.util.Locale;
import java.util.MissingFormatArgumentException;

/**
 * The engine of printf and String.format. As in Java, the whole format is parsed and checked before anything is
 * written, whereas a fault in an argument shows only when its turn comes.
 */
public final class Formatting {
    /** Loops repeat one format, so the last is kept in parsed form. */
    private static String lastFormat;
    private static FormatSpecifier lastSpecifiers;

    private Formatting() {}

    public static void append(StringBuilder text, Locale locale, String format, Object[] arguments) {
        int position = 0;
        for (FormatSpecifier specifier = parse(format); specifier != null; specifier = specifier.next) {
            text.append(format, position, specifier.start);
            specifier.append(text, locale, argumentOf(specifier, arguments));
            position = specifier.end;
        }
        text.append(format, position, format.length());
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
