package mjc.runtime;

/** What the methods that the compiler adds to every enum have in common. */
public final class Enums {
    private Enums() {}

    public static Enum<?> valueOf(Enum<?>[] constants, String canonicalName, String name) {
        if (name == null) {
            throw new NullPointerException("Name is null");
        }
        for (Enum<?> constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("No enum constant " + canonicalName + "." + name);
    }
}
