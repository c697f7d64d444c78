// Matching, groups, replacing and splitting.
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class RegularExpressions {
    public static void main(String[] args) {
        Matcher pairs = Pattern.compile("(?<key>\\w+)=(\\d+)?").matcher("a=1, bc=, d=23");
        while (pairs.find()) {
            System.out.println(pairs.start() + " " + pairs.group("key") + " " + pairs.group(2));
        }
        System.out.println(pairs.replaceAll("$2:${key}") + " " + pairs.replaceFirst(match -> "<" + match.end() + ">"));
        System.out.println("<a><b>".replaceAll("<.+>", "x") + "<a><b>".replaceAll("<.+?>", "x") + "aa".matches("a*+a"));
        System.out.println("abab".matches("(ab){2}") + " " + "11111".matches("(11+)\\1+")
                + " " + "É".matches("\\p{Lu}"));
        System.out.println("Hello".replaceAll("(?i)[a-z&&[^aeiou]]", "_") + " " + "a\nb".replaceAll("(?m)^|\\n", ">"));
        System.out.println("1234567".replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
                + " " + "a.b".split(Pattern.quote("."))[1]);
        System.out.println(Arrays.toString(" one  two ".split("\\s+")) + Arrays.toString("aBcD".split("(?=[A-Z])")));
        for (String malformed : new String[] {"(a", "[z-a]", "*", "a{3,2}"}) {
            try {
                Pattern.compile(malformed);
            } catch (PatternSyntaxException failure) {
                System.out.println(failure.getDescription() + " at " + failure.getIndex());
            }
        }
    }
}

// expect: 0 a 1
// expect: 5 bc null
// expect: 10 d 23
// expect: 1:a, :bc, 23:d <3>, bc=, d=23
// expect: xxxfalse
// expect: true false true
// expect: _e__o >a>>b
// expect: 1,234,567 b
// expect: [, one, two][a, Bc, D]
// expect: Unclosed group at 2
// expect: Illegal character range at 3
// expect: Dangling meta character '*' at 0
// expect: Illegal repetition range at 5
