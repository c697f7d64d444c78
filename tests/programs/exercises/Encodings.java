import java.text.MessageFormat;
import java.util.*;

public class Encodings {
    public static void main(String[] args) {
        for (String word : "a ab abc abcd".split(" ")) {
            String code = Base64.getEncoder().encodeToString(word.getBytes());
            System.out.println(code + " " + new String(Base64.getDecoder().decode(code)));
        }
        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        System.out.println(id + " " + id.hashCode() + " " + UUID.randomUUID().version());
        System.out.println(MessageFormat.format("it''s '{0}' {0} {1,number,percent} {2} {3}", 12345.6789, 0.25, null));
    }
}
// expect: YQ== a
// expect: YWI= ab
// expect: YWJj abc
// expect: YWJjZA== abcd
// expect: 123e4567-e89b-12d3-a456-426614174000 1256478162 4
// expect: it's {0} 12,345.679 25% null {3}
