package java.time.format;

/** When a number has a sign. EXCEEDS_PAD gives a plus to one that is longer than its least width. */
public enum SignStyle { NORMAL, ALWAYS, NEVER, NOT_NEGATIVE, EXCEEDS_PAD }
