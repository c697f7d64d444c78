package java.nio.file.attribute;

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
        long day = Math.floorDiv(millis, 86_400_000L);
        long year = 1970 + 400 * Math.floorDiv(day, 146_097L);
        int month = 1;
        for (day = Math.floorMod(day, 146_097L); day >= daysIn(year, month); month = month % 12 + 1) {
            day -= daysIn(year, month);
            year += month / 12;
        }
        long time = Math.floorMod(millis, 86_400_000L);
        String text = String.format("%04d-%02d-%02dT%02d:%02d:%02d.%03d", year, month, day + 1, time / 3_600_000,
                time / 60_000 % 60, time / 1000 % 60, time % 1000);
        return text.replaceFirst("\\.?0*$", "Z");
    }

    private static int daysIn(long year, int month) {
        boolean isLeap = year % 4 == 0 && year % 100 != 0 || year % 400 == 0;
        return month == 2 ? (isLeap ? 29 : 28) : 30 + (month + month / 8) % 2;
    }
}
