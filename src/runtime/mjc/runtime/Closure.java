package mjc.runtime;

/** A function of the `.fun` language. The compiler makes a subclass for each lambda. */
abstract class Closure {
    /** The frame that the function was made in. */
    Object[] environment;
    int parameterCount;

    abstract Object run(Object[] arguments);
}
