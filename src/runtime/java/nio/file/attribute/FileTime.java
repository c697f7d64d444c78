package java.nio.file.attribute;

import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A moment in the life of a file, to the millisecond. */
public final class FileTime implements Comparable<FileTime> {
    private final long millis;

    private FileTime(long millis) {
        this.millis = millis;
    }

    public static FileTime fromMillis(long millis) {
        return new FileTime(millis);
    }

    public static FileTime from(long time, TimeUnit unit) {
        return new FileTime(unit.toMillis(time));
    }

    public static FileTime from(Instant instant) {
        return new FileTime(instant.toEpochMilli());
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(millis);
    }

    public long toMillis() {
        return millis;
    }

    public long to(TimeUnit unit) {
        return unit.convert(millis, TimeUnit.MILLISECONDS);
    }

    public int compareTo(FileTime other) {
        return Long.compare(millis, other.millis);
    }

    public boolean equals(Object other) {
        return other instanceof FileTime time && millis == time.millis;
    }

    public int hashCode() {
        return Long.hashCode(millis);
    }

    /** As in 1970-01-02T00:00:00.25Z. */
    public String toString() {
        String text = toInstant().toString();
        while (text.contains(".") && text.endsWith("0Z")) {
            text = text.substring(0, text.length() - 2) + "Z";
        }
        return text;
    }
}
