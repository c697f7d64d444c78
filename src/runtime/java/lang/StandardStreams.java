package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import mjc.runtime.ConsoleInput;
import mjc.runtime.ConsoleOutput;

/** System inherits its streams from here, so that it has no initialiser and its other members do not link them. */
interface StandardStreams {
    InputStream in = new ConsoleInput();
    PrintStream out = new PrintStream(new ConsoleOutput(false));
    PrintStream err = new PrintStream(new ConsoleOutput(true));
}
