package java.lang;

/** A program sees nothing of its host: only the properties that are the same everywhere, and those that it has set. */
final class SystemProperties {
    /** The newest change, in a list that needs no collection classes. */
    private static SystemProperties changes;

    private final String key;
    /** Null for one that was cleared. */
    private final String value;
    private final SystemProperties earlier = changes;

    private SystemProperties(String key, String value) {
        this.key = key;
        this.value = value;
    }

    static String get(String key) {
        for (SystemProperties change = changes; change != null; change = change.earlier) {
            if (key.equals(change.key)) {
                return change.value;
            }
        }
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator" -> "/";
            case "path.separator" -> ":";
            case "file.encoding" -> "UTF-8";
            case "java.version", "java.specification.version" -> "17";
            default -> null;
        };
    }

    static String set(String key, String value) {
        String replaced = get(key);
        changes = new SystemProperties(key, value);
        return replaced;
    }
}
