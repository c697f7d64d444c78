class Concatenation {
    static final String GREETING = "he" + "llo";

    public String toString() {
        return null;
    }

    public static void main(String[] args) {
        byte small = -1;
        short medium = 300;
        String nothing = null;
        System.out.println(1 + 2 + "" + 1 + 2 + 'c' + small + medium + 3L + 1.5f + 2.5 + true + null + nothing);
        System.out.println("" + new Concatenation());
        StringBuilder changing = new StringBuilder("a");
        System.out.println(changing + "," + changing.append("b"));
        final String part = "hel";
        String variable = "hel";
        System.out.println((GREETING == part + "lo") + " " + (GREETING == variable + "lo"));
        System.out.println(variable + "" == variable);
    }
}

// expect: 312c-130031.52.5truenullnull
// expect: null
// expect: a,ab
// expect: true false
// expect: false
