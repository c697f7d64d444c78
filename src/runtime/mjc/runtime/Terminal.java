package mjc.runtime;

import java.io.Console;

/** The one Console, made when a program first asks for it. */
public final class Terminal extends Console {
    public static final Console CONSOLE = Host.fact(Host.TERMINAL, null) == null ? null : new Terminal();

    private Terminal() {}
}
