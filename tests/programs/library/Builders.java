// Text that changes in place.
import java.util.StringJoiner;

public class Builders {
    public static void main(String[] args) {
        StringBuilder text = new StringBuilder("abc");
        text.append(1).append(-2L).append(0.5).append('x').append(true).append((Object) null).append(1.5f);
        System.out.println(text + " " + text.length() + " " + text.capacity());
        System.out.println(text.insert(0, 42).delete(3, 8).replace(0, 1, "<>").deleteCharAt(2).reverse());
        text.setLength(3);
        text.setCharAt(0, '!');
        System.out.println(text + " " + text.indexOf("1") + " " + new StringBuilder("a😀b").reverse());
        System.out.println(new StringBuffer().append(Integer.MIN_VALUE).insert(1, "(").append(Long.MIN_VALUE));
        System.out.println(new StringJoiner(", ", "{", "}").add("a").add("b") + " " + new StringJoiner("-").length());
        attempt(() -> text.charAt(3));
        attempt(() -> text.insert(9, "x"));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: abc1-20.5xtruenull1.5 21 40
// expect: 5.1lluneurtx5.0a><
// expect: !.1 2 b😀a
// expect: -(2147483648-9223372036854775808
// expect: {a, b} 0
// expect: java.lang.StringIndexOutOfBoundsException: index 3, length 3
// expect: java.lang.StringIndexOutOfBoundsException: offset 9, length 3
