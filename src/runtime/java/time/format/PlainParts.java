package java.time.format;

import java.time.DateTimeException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import mjc.runtime.time.DateNames;

/** The parts that show no field themselves. */
final class PlainParts {
    private PlainParts() {}

    record Literal(String text) implements Part {
        public boolean write(Writing out) {
            return out.add(text);
        }

        public boolean read(Reading in) {
            return in.skip(text);
        }

        public String toString() {
            return "'" + text.replace("'", "''") + "'";
        }
    }

    /** Changes how the rest is read. */
    record Setting(String description, Consumer<Reading> change) implements Part {
        public boolean write(Writing out) {
            return true;
        }

        public boolean read(Reading in) {
            change.accept(in);
            return true;
        }

        public String toString() {
            return description;
        }
    }

    record Padded(Part part, int width, char filler) implements Part {
        public boolean write(Writing out) {
            int start = out.text.length();
            boolean isWritten = part.write(out);
            int length = out.text.length() - start;
            if (length > width) {
                throw new DateTimeException("Cannot print as output of " + length + " characters exceeds pad width of "
                        + width);
            }
            out.text.insert(start, String.valueOf(filler).repeat(width - length));
            return isWritten;
        }

        public boolean read(Reading in) {
            String whole = in.text;
            int end = in.position + width;
            if (end > whole.length() && !in.isLenient) {
                return false;
            }
            in.text = whole.substring(0, Math.min(end, whole.length()));
            while (in.sees(String.valueOf(filler))) {
                in.position++;
            }
            boolean isRead = part.read(in) && (in.position == end || in.isLenient);
            in.text = whole;
            return isRead;
        }

        public String toString() {
            return "Pad(" + part + "," + width + (filler == ' ' ? ")" : ",'" + filler + "')");
        }
    }

    /** The pattern that the locale has for the styles, of which one may be null. */
    record Localized(FormatStyle date, FormatStyle time) implements Part {
        public boolean write(Writing out) {
            return partsFor(out.locale).write(out);
        }

        public boolean read(Reading in) {
            return partsFor(in.locale).read(in);
        }

        public String toString() {
            return "Localized(" + Objects.toString(date, "") + "," + Objects.toString(time, "") + ")";
        }

        private Part partsFor(Locale locale) {
            String pattern = DateNames.of(locale).pattern(date == null ? -1 : date.ordinal(), time == null
                    ? -1 : time.ordinal());
            return DateTimeFormatter.ofPattern(pattern).parts;
        }
    }
}
