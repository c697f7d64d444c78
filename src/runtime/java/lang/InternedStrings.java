package java.lang;

import java.util.HashMap;
import mjc.runtime.Machine;

/** The pool behind {@code String.intern}. It starts out with the program's literals. */
final class InternedStrings {
    private static final HashMap<String, String> POOL = new HashMap<>();

    static {
        for (String literal : Machine.stringLiterals()) {
            POOL.put(literal, literal);
        }
    }

    private InternedStrings() {}

    static String intern(String text) {
        String earlier = POOL.putIfAbsent(text, text);
        return earlier == null ? text : earlier;
    }
}
