// not java: where `java` numbers a temporary or names its library's private variable, we use the names at hand.
public class NullsBehindTemporaries {
    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }

    public static void main(String[] args) {
        int[] none = null;
        String text = null;
        Integer[] boxes = new Integer[1];
        attempt(() -> { for (int each : none) {} });
        attempt(() -> { switch (text) { default: } });
        attempt(() -> { for (int each : boxes) {} });
        attempt(() -> "a".startsWith(text));
    }
}
// expect: Cannot read the array length because "none" is null
// expect: Cannot invoke "String.hashCode()" because "text" is null
// expect: Cannot invoke "java.lang.Integer.intValue()" because "boxes[...]" is null
// expect: Cannot read field "value" because "prefix" is null
