// Each failed check is an exception with Java's message, thrown at Java's moment.
public class CaughtChecks {
    int field;

    static int noisy(int value) {
        System.out.println("evaluated " + value);
        return value;
    }

    int method(int argument) { return argument; }

    static void attempt(int which) {
        int[] numbers = new int[3];
        long[] wide = new long[2];
        int[] missing = null;
        CaughtChecks nobody = null;
        Object[] strings = new String[1];
        switch (which) {
            case 0: numbers[noisy(3)] = noisy(7); break;
            case 1: numbers[-1] += noisy(8); break;
            case 2: missing[0] = noisy(9); break;
            case 3: nobody.field = noisy(10); break;
            case 4: nobody.field += noisy(11); break;
            case 5: nobody.method(noisy(12)); break;
            case 6: System.out.println(1 / (which - 6)); break;
            case 7: System.out.println(1L % (which - 7)); break;
            case 8: System.out.println(new int[noisy(0)][noisy(-2)].length); break;
            case 9: strings[0] = 1; break;
            case 10: strings[1] = 1; break;
            case 11: System.out.println((String) (Object) 1); break;
            case 12: System.out.println(wide[Integer.MIN_VALUE]); break;
            default: System.out.println(missing.length);
        }
    }

    public static void main(String[] args) {
        for (int which = 0; which < 14; which++) {
            try {
                attempt(which);
            } catch (NullPointerException e) {
                System.out.println(which + ": null");
            } catch (RuntimeException e) {
                System.out.println(which + ": " + e);
            }
        }
    }
}

// expect: evaluated 3
// expect: evaluated 7
// expect: 0: java.lang.ArrayIndexOutOfBoundsException: Index 3 out of bounds for length 3
// expect: 1: java.lang.ArrayIndexOutOfBoundsException: Index -1 out of bounds for length 3
// expect: evaluated 9
// expect: 2: null
// expect: evaluated 10
// expect: 3: null
// expect: 4: null
// expect: evaluated 12
// expect: 5: null
// expect: 6: java.lang.ArithmeticException: / by zero
// expect: 7: java.lang.ArithmeticException: / by zero
// expect: evaluated 0
// expect: evaluated -2
// expect: 8: java.lang.NegativeArraySizeException: -2
// expect: 9: java.lang.ArrayStoreException: java.lang.Integer
// expect: 10: java.lang.ArrayIndexOutOfBoundsException: Index 1 out of bounds for length 1
// expect: 11: java.lang.ClassCastException: class java.lang.Integer cannot be cast to class java.lang.String (java.lang.Integer and java.lang.String are in module java.base of loader 'bootstrap')
// expect: 12: java.lang.ArrayIndexOutOfBoundsException: Index -2147483648 out of bounds for length 2
// expect: 13: null
