package mjc.runtime;

/**
 * The primitives and the prelude of the `.fun` language, whose values are numbers and closures.
 * Each is told its place in the source, for its errors.
 */
final class Fun {
    private static final class Number {
        final int value;

        Number(int value) {
            this.value = value;
        }
    }

    /** What `while` calls, with its condition and its body as functions. */
    private static final class Loop extends Closure {
        final String place;

        Loop(String place) {
            this.place = place;
            parameterCount = 2;
        }

        @Override
        Object run(Object[] arguments) {
            Closure condition = (Closure) arguments[0], body = (Closure) arguments[1];
            while (value(condition.run(null), place) != 0) body.run(null);
            return number(0);
        }
    }

    static Object number(int value) {
        return new Number(value);
    }

    static Object close(Closure closure, Object[] environment, int parameterCount) {
        closure.environment = environment;
        closure.parameterCount = parameterCount;
        return closure;
    }

    static Object environment(Closure closure) {
        return closure.environment;
    }

    static Object loop(String place) {
        return new Loop(place);
    }

    static Object call(Object function, Object[] arguments, String place) {
        if (function instanceof Number number) fail(place, "cannot call the number " + number.value);
        Closure closure = (Closure) function;
        int wanted = closure.parameterCount;
        if (wanted != arguments.length) {
            String noun = wanted == 1 ? " argument" : " arguments";
            fail(place, "this function takes " + wanted + noun + ", but is given " + arguments.length);
        }
        return closure.run(arguments);
    }

    static Object defined(Object value, String name, String place) {
        if (value == null) fail(place, "`" + name + "` is used before its `def` has run");
        return value;
    }

    static Object add(Object left, Object right, String place) {
        int a = value(left, place), b = value(right, place), sum = a + b;
        if (b < 0 ? sum > a : sum < a) overflow(a, " + ", b, place);
        return number(sum);
    }

    static Object subtract(Object left, Object right, String place) {
        int a = value(left, place), b = value(right, place), difference = a - b;
        if (b < 0 ? difference < a : difference > a) overflow(a, " - ", b, place);
        return number(difference);
    }

    static Object multiply(Object left, Object right, String place) {
        int a = value(left, place), b = value(right, place), product = a * b;
        if (b != 0 && product / b != a || b == -1 && a == 0x80000000) overflow(a, " * ", b, place);
        return number(product);
    }

    static Object less(Object left, Object right, String place) {
        return number(value(left, place) < value(right, place) ? 1 : 0);
    }

    static Object choose(Object condition, Object then, Object otherwise, String place) {
        return value(condition, place) != 0 ? then : otherwise;
    }

    static Object print(Object value, String place) {
        if (value instanceof Number number) System.out.println(number.value);
        else System.out.println("<function>");
        return value;
    }

    private static int value(Object operand, String place) {
        if (operand instanceof Closure) fail(place, "expected a number, but this is a function");
        return ((Number) operand).value;
    }

    private static void overflow(int left, String operator, int right, String place) {
        fail(place, "overflow: " + left + operator + right + " does not fit in 32 bits");
    }

    private static void fail(String place, String message) {
        for (char c : (place + ": error: " + message + "\n").toCharArray()) Machine.putErrorChar(c);
        Machine.exit(1);
    }
}
