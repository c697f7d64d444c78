/** A pattern variable is out of scope wherever a jump can get past its test. There the field is meant. */
public class PatternScopes {
    static String s = "field";

    public static void main(String[] args) {
        Object number = 1, text = "text";
        loop: while (!(number instanceof String s)) { break loop; }
        System.out.println(s);
        loop: do { if (args.length == 0) break loop; } while (!(number instanceof String s));
        System.out.println(s);
        switch (args.length) {
            case 1: if (!(text instanceof String s)) return;
            default: System.out.println(s);
        }
        loop: for (; !(text instanceof String s); ) { continue loop; }
        System.out.println(s);
    }
}
// expect: field
// expect: field
// expect: field
// expect: text
