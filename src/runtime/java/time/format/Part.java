package java.time.format;

/** A piece of a format, which can both write and read itself. */
interface Part {
    /** False if the value lacks a field, which only an optional section puts up with. */
    boolean write(Writing out);

    /** Moves the position past what it has read. If it answers false, the position is that of the fault. */
    boolean read(Reading in);

    /** The width, if this is always so many digits. A number just before it must leave those unread. */
    default int fixedDigits() {
        return 0;
    }
}
