class Boxing {
    static long sum(long... values) {
        long total = 0;
        for (long value : values) total += value;
        return total;
    }

    static <T extends Integer> int twice(T value) {
        return value * 2;
    }

    public static void main(String[] args) {
        Integer small = 127, sameSmall = 127, large = 128, sameLarge = 128;
        System.out.println((small == sameSmall) + " " + (large == sameLarge) + " " + (large == 128));
        Character letter = 'a';
        Short medium = 2;
        System.out.println(sum() + " " + sum(small, letter, medium) + " " + twice(21));
        Object promoted = args.length == 0 ? small : (Double) 1.0;
        System.out.println(promoted + " " + (int) (Object) 5);
        Integer missing = null;
        try {
            System.out.println(missing + 1);
        } catch (NullPointerException e) {
            System.out.println("nothing to unbox");
        }
    }
}

// expect: true false true
// expect: 0 226 42
// expect: 127.0 5
// expect: nothing to unbox
