package java.time.format;

/** How much a localised date or time spells out. */
public enum FormatStyle { FULL, LONG, MEDIUM, SHORT }
