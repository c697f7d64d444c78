package java.nio.charset;

import mjc.runtime.Encodings;

/** A way to store text as bytes. The instances are those of StandardCharsets, and windows-1252. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;

    protected Charset(String name, String[] aliases) {
        this.name = name;
    }

    public static Charset defaultCharset() {
        return StandardCharsets.UTF_8;
    }

    public static boolean isSupported(String name) {
        return find(name) != null;
    }

    public static Charset forName(String name) {
        Charset charset = find(name);
        if (charset == null) {
            throw new UnsupportedCharsetException(name);
        }
        return charset;
    }

    private static Charset find(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        boolean isLegal = !name.isEmpty();
        for (int index = 0; index < name.length(); index++) {
            char unit = name.charAt(index);
            isLegal &= unit < 0x80 && Character.isLetterOrDigit(unit) || index > 0 && "-+.:_".indexOf(unit) >= 0;
        }
        if (!isLegal) {
            throw new IllegalCharsetNameException(name);
        }
        return Encodings.find(name);
    }

    public final String name() {
        return name;
    }

    public String displayName() {
        return name;
    }

    public final String toString() {
        return name;
    }

    public final int hashCode() {
        return name.hashCode();
    }

    public final boolean equals(Object other) {
        return this == other;
    }

    public final int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }
}
