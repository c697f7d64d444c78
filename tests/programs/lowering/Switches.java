class Switches {
    enum Size { SMALL, MEDIUM, LARGE }

    // "Aa" and "BB" have the same hash code.
    static String byText(String text) {
        String result = "";
        switch (text) {
            case "Aa":
                result += "1";
            default:
                result += "d";
            case "BB", "":
                result += "2";
                break;
            case "end":
                result += "3";
        }
        return result;
    }

    static int bySize(Size size) {
        return 100 + switch (size) {
            case SMALL, MEDIUM -> size.ordinal();
            case LARGE -> {
                int total = 0;
                for (int i = 0; ; i++) {
                    if (i == 4) yield total;
                    total += i;
                }
            }
        };
    }

    static int guarded(int divisor) {
        return 1 + switch (divisor) {
            case 7:
                yield 7;
            default:
                try {
                    yield 10 / divisor;
                } catch (ArithmeticException e) {
                    yield -1;
                } finally {
                    System.out.println("divided");
                }
        };
    }

    public static void main(String[] args) {
        for (String text : new String[] {"Aa", "BB", "C#", "", "end"}) System.out.println(byText(text));
        for (Size size : Size.values()) System.out.println(bySize(size));
        System.out.println(guarded(7) + " " + guarded(5) + " " + guarded(0));
        for (Character letter = 'a'; letter < 'e'; letter++) {
            switch (letter) {
                case 'a' -> System.out.println("first");
                case 'b' -> { continue; }
                case 'c' -> { break; }
                default -> System.out.println("other");
            }
            System.out.println(letter);
        }
        switch (args.length) {
            case 1:
                int shared = 1;
            case 0:
                shared = 2;
                System.out.println(shared);
        }
        try {
            byText(null);
        } catch (NullPointerException e) {
            System.out.println("no text");
        }
        try {
            bySize(null);
        } catch (NullPointerException e) {
            System.out.println("no size");
        }
    }
}

// expect: 1d2
// expect: 2
// expect: d2
// expect: 2
// expect: 3
// expect: 100
// expect: 101
// expect: 106
// expect: divided
// expect: divided
// expect: 8 3 0
// expect: first
// expect: a
// expect: c
// expect: other
// expect: d
// expect: 2
// expect: no text
// expect: no size
