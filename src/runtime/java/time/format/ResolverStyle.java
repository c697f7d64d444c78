package java.time.format;

/** What becomes of a parsed 31 April: an exception, the 30th, or the first of May. */
public enum ResolverStyle { STRICT, SMART, LENIENT }
