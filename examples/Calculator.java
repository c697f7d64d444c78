// A recursive-descent parser and an evaluator, with a sealed tree, a switch expression and exceptions.
public class Calculator {
    sealed interface Term {}
    record Number(int value) implements Term {}
    record Operation(char operator, Term left, Term right) implements Term {}

    static class Parser {
        private final String text;
        private int position;

        Parser(String text) {
            this.text = text.replace(" ", "");
        }

        // sum ::= product (("+" | "-") product)*
        Term sum() {
            Term term = product();
            while (isAt("+-")) term = new Operation(text.charAt(position++), term, product());
            return term;
        }

        // product ::= atom (("*" | "/") atom)*
        Term product() {
            Term term = atom();
            while (isAt("*/")) term = new Operation(text.charAt(position++), term, atom());
            return term;
        }

        // atom ::= digit+ | "(" sum ")"
        Term atom() {
            int start = position;
            while (isAt("0123456789")) position++;
            if (position > start) return new Number(Integer.parseInt(text.substring(start, position)));
            expect("(");
            Term term = sum();
            expect(")");
            return term;
        }

        private boolean isAt(String characters) {
            return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
        }

        private void expect(String character) {
            if (!isAt(character)) throw new IllegalArgumentException("expected " + character + " at " + position);
            position++;
        }
    }

    static int evaluate(Term term) {
        if (!(term instanceof Operation operation)) return ((Number) term).value();
        int left = evaluate(operation.left()), right = evaluate(operation.right());
        return switch (operation.operator()) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            default -> left / right;
        };
    }

    public static void main(String[] args) {
        for (String text : new String[] {"2 + 3 * (10 - 4)", "7 / (2 - 2)", "(1 + 2"}) {
            try {
                System.out.println(text + " = " + evaluate(new Parser(text).sum()));
            } catch (ArithmeticException | IllegalArgumentException failure) {
                System.out.println(text + ": " + failure.getMessage());
            }
        }
    }
}
// expect: 2 + 3 * (10 - 4) = 20
// expect: 7 / (2 - 2): / by zero
// expect: (1 + 2: expected ) at 4
