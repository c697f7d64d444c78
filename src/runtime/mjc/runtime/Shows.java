package mjc.runtime;

/**
 * How a debugger shows the instances of a class and its subclasses, in place of their fields. The text goes into the
 * source map as it stands; the manual's page on the machine has its grammar, under "Objects".
 */
public @interface Shows {
    String value();
}
