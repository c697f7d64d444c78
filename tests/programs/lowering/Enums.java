class Enums {
    enum Operator {
        PLUS("+") {
            int apply(int a, int b) {
                return a + b;
            }
        },
        TIMES("*") {
            int apply(int a, int b) {
                return a * b;
            }
        };

        final String label;

        Operator(String symbol) {
            label = name() + ordinal() + symbol;
        }

        abstract int apply(int a, int b);
    }

    enum Empty {}

    enum Untouched { ONLY }

    public static void main(String[] args) {
        Operator.values()[0] = null;
        for (Operator each : Operator.values()) System.out.println(each + " " + each.label + " " + each.apply(3, 4));
        System.out.println(Operator.valueOf("TIMES").compareTo(Operator.PLUS) + " " + Empty.values().length);
        System.out.println(Operator.PLUS.getClass().getName() + " " + Operator.PLUS.getDeclaringClass().getName());
        System.out.println(Untouched.class.getEnumConstants()[0]);
        try {
            Operator.valueOf("MINUS");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expect: PLUS PLUS0+ 7
// expect: TIMES TIMES1* 12
// expect: 1 0
// expect: Enums$Operator$1 Enums$Operator
// expect: ONLY
// expect: No enum constant Enums.Operator.MINUS
