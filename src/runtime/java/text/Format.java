package java.text;

import java.io.Serializable;
import mjc.runtime.Machine;

/** What the formats for numbers, dates and messages have in common. */
public abstract class Format implements Cloneable, Serializable {
    Format() {}

    public final String format(Object value) {
        return textOf(value);
    }

    public Object clone() {
        return Machine.copyOf(this);
    }

    abstract String textOf(Object value);
}
