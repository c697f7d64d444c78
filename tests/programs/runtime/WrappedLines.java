/** A statement that runs over several lines is on the line that `java` gives in a backtrace. */
public class WrappedLines {
    static int zero, numbers[] = {1};
    static WrappedLines nothing;
    static Integer box;
    static Object text = "";
    int field;

    WrappedLines(int value) {
        if (value > 0) throw new IllegalStateException();
    }

    WrappedLines self() { return this; }

    static int one() { return 1; }

    static void fail(int which) {
        int result;
        switch (which) {
            case 0: Object made =
                new WrappedLines(1); break;
            case 1: new WrappedLines(
                one()
                ); break;
            case 2: result =
                nothing
                .field; break;
            case 3: result = 1
                /
                zero; break;
            case 4: result =
                numbers[
                3
                ]; break;
            case 5: numbers[3] =
                one(); break;
            case 6: result = one() +
                new int[
                -1].length; break;
            case 7: new WrappedLines(0)
                .self()
                .field = 1 +
                nothing
                .self()
                .field; break;
            case 8: Object cast =
                (Integer)
                text; break;
            case 9: result =
                box; break;
            case 10: result = zero > 0
                ? 1
                : nothing.field; break;
            case 11: throw
                new IllegalStateException();
            case 12: @SuppressWarnings("unused")
                int annotated = nothing.field; break;
            case 13: if (zero == 0
                && nothing.field == 0) return; break;
            case 14: nothing.field =
                2 *
                zero; break;
            case 15: String joined = "a" + zero
                + nothing.field; break;
            case 16: result =
                -
                nothing.field; break;
            case 17: zero +=
                nothing.field; break;
            case 18: for (int each :
                nothing == null ? null : numbers) {} break;
            case 19: System.out.println(one() + " " +
                new WrappedLines(1)); break;
            default: zero /=
                one() - 1;
        }
    }

    public static void main(String[] args) {
        for (int which = 0; which <= 20; which++) {
            try {
                fail(which);
            } catch (RuntimeException thrown) {
                for (StackTraceElement frame : thrown.getStackTrace()) {
                    if (frame.getMethodName().equals("fail")) System.out.println(which + ": " + frame.getLineNumber());
                }
            }
        }
    }
}
// expect: 0: 20
// expect: 1: 23
// expect: 2: 25
// expect: 3: 28
// expect: 4: 31
// expect: 5: 36
// expect: 6: 37
// expect: 7: 44
// expect: 8: 46
// expect: 9: 50
// expect: 10: 53
// expect: 11: 54
// expect: 12: 57
// expect: 13: 58
// expect: 14: 60
// expect: 15: 63
// expect: 16: 65
// expect: 17: 68
// expect: 18: 71
// expect: 19: 72
// expect: 20: 75
