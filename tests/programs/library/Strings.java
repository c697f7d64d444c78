// Searching, slicing, comparing and converting strings.
import java.util.Arrays;

public class Strings {
    public static void main(String[] args) {
        String text = "  Hello, World  ";
        System.out.println("[" + text.trim() + "][" + text.stripLeading() + "]" + text.isBlank() + " ".isBlank());
        System.out.println(text.indexOf('o') + " " + text.lastIndexOf("o") + " " + text.indexOf("", 99));
        System.out.println(text.strip().toUpperCase() + "Straße".toUpperCase() + " " + "ΟΔΟΣ".toLowerCase());
        System.out.println("apple".compareTo("apricot") + " " + "a".compareToIgnoreCase("B") + " " + text.hashCode());
        System.out.println("banana".replace("an", "AN") + " " + "abc".replace("", "-") + " " + "ab".repeat(3));
        System.out.println(Arrays.toString(",a,,b,,".split(",")) + Arrays.toString("a.b.c".split("\\.", 2)));
        System.out.println(Arrays.toString("abc".split("")) + "".split(",").length + ",".split(",").length);
        System.out.println(String.join("/", "usr", "bin") + " " + "one\ntwo\r\n".lines().count());
        System.out.println("abc".chars().sum() + " " + "a😀".length() + " " + "a😀".codePointAt(1) + " 😀");
        System.out.println(Arrays.toString("é€".getBytes()) + new String("é€😀".getBytes()));
        String built = new String(new char[] {'a', 'b', 'c'});
        System.out.println((built == "abc") + " " + (built.intern() == "abc") + " " + built.equals("abc"));
        String[] words = {"b", "C", "a"};
        Arrays.sort(words, String.CASE_INSENSITIVE_ORDER);
        System.out.println(Arrays.toString(words));
        attempt(() -> built.charAt(3));
        attempt(() -> built.substring(2, 1));
        attempt(() -> built.repeat(-1));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: [Hello, World][Hello, World  ]falsetrue
// expect: 6 10 16
// expect: HELLO, WORLDSTRASSE οδος
// expect: -2 -1 1057640076
// expect: bANANa -a-b-c- ababab
// expect: [, a, , b][a, b.c]
// expect: [a, b, c]10
// expect: usr/bin 2
// expect: 294 3 128512 😀
// expect: [-61, -87, -30, -126, -84]é€😀
// expect: false true true
// expect: [a, b, C]
// expect: java.lang.StringIndexOutOfBoundsException: String index out of range: 3
// expect: java.lang.StringIndexOutOfBoundsException: begin 2, end 1, length 3
// expect: java.lang.IllegalArgumentException: count is negative: -1
