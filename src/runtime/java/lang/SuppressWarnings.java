package java.lang;

/** Names the warnings that are not wanted in a declaration. */
public @interface SuppressWarnings {
    String[] value();
}
