package java.util;

import mjc.runtime.SelfFormatting;

/** An object that writes itself for %s, given the flags, the width and the precision. The last two may be -1. */
public interface Formattable extends SelfFormatting {
    void formatTo(Formatter formatter, int flags, int width, int precision);
}
