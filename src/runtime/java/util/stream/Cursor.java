package java.util.stream;

/** One stage of a stream, which pulls from the stage before it only as much as it needs. */
interface Cursor {
    /** Puts the next element in place and answers true, or answers false, after which it is not asked again. */
    boolean advance(Element element);
}
