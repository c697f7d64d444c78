import java.util.Arrays;

/** A constant pattern that needs no regular expression gives what the same pattern gives at run time. */
public class Splitting {
    static void compare(String[] direct, String text, String pattern, int limit) {
        System.out.println(Arrays.toString(direct) + " " + Arrays.equals(direct, text.split(pattern, limit)));
    }

    public static void main(String[] args) {
        for (String text : new String[] {" a.b \t c..", "", "\n"}) {
            compare(text.split(" "), text, " ", 0);
            compare(text.split("\\.", -1), text, "\\.", -1);
            compare(text.split("\\s+"), text, "\\s+", 0);
            compare(text.split("\\s+", 2), text, "\\s+", 2);
        }
    }
}
// expect: [, a.b, 	, c..] true
// expect: [ a, b 	 c, , ] true
// expect: [, a.b, c..] true
// expect: [, a.b 	 c..] true
// expect: [] true
// expect: [] true
// expect: [] true
// expect: [] true
// expect: [
// expect: ] true
// expect: [
// expect: ] true
// expect: [] true
// expect: [, ] true
