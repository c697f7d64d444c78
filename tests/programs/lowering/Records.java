class Records {
    record Nothing() {}

    record Mixed<T>(boolean flag, char letter, long wide, double real, T any) {}

    record Range(int low, int high) {
        Range {
            if (low > high) high = low;
        }

        Range(int only) {
            this(only, only);
        }

        public int low() {
            return -low;
        }
    }

    public static void main(String[] args) {
        System.out.println(new Nothing() + " " + new Nothing().hashCode() + " " + new Nothing().equals(new Nothing()));
        Mixed<String> mixed = new Mixed<>(true, 'c', 1L << 40, Double.NaN, "text");
        System.out.println(mixed + " " + mixed.hashCode() + " " + mixed.any().length());
        System.out.println(mixed.equals(new Mixed<>(true, 'c', 1L << 40, Double.NaN, new String("text"))));
        System.out.println(new Mixed<>(true, 'c', 0, 0.0, null).equals(new Mixed<>(true, 'c', 0, -0.0, null)));
        Object range = new Range(5, 2);
        System.out.println(range + " " + range.equals(new Range(5)) + " " + range.equals(null) + " " + range.equals(mixed));
        if (!(range instanceof Range found)) return;
        System.out.println(found.low() + " " + found.high() + " " + found.hashCode());
    }
}

// expect: Nothing[] 0 true
// expect: Mixed[flag=true, letter=c, wide=1099511627776, real=NaN, any=text] -1020130247 4
// expect: true
// expect: false
// expect: Range[low=5, high=5] true false false
// expect: -5 5 160
