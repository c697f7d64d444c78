package java.util.function;

/** A function that combines two longs into a third. */
@FunctionalInterface
public interface LongBinaryOperator {
    long applyAsLong(long left, long right);
}
