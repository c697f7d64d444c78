package mjc.runtime;

import java.io.InputStream;
import java.io.PrintStream;

/** In a program that replaces a standard stream, the compiler uses these members for those of the same name. */
public final class Redirection {
    public static InputStream in = System.in;
    public static PrintStream out = System.out;
    public static PrintStream err = System.err;

    private Redirection() {}

    public static void printError(String text) {
        err.print(text);
    }
}
