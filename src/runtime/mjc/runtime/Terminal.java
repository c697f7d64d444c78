package mjc.runtime;

import java.io.Console;

/** The one Console. Its class is abstract only so that a program cannot make another. */
public final class Terminal extends Console {
    public static final Console CONSOLE = Host.fact(Host.TERMINAL, null) == null ? null : new Terminal();

    private Terminal() {}
}
