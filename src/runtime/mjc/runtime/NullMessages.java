package mjc.runtime;

/** What Java says when null is passed where programs most often try it. The names in quotes are the JDK's own. */
public final class NullMessages {
    private static final String COMPARING = "Cannot invoke \"java.lang.Comparable.compareTo(Object)\" because ";

    public static final String FIRST_TREE_KEY = COMPARING + "\"k1\" is null";
    public static final String IN_LEADING_RUN = COMPARING + "\"a[runHi]\" is null";
    public static final String INSERTED = COMPARING + "\"pivot\" is null";
    public static final String COMPARED_STRING = "Cannot read field \"value\" because \"anotherString\" is null";
    public static final String COMPARED_INTEGER = "Cannot read field \"value\" because \"anotherInteger\" is null";
    public static final String CONCATENATED = "Cannot invoke \"String.isEmpty()\" because \"str\" is null";
    public static final String CONTAINED = "Cannot invoke \"java.lang.CharSequence.toString()\" because \"s\" is null";
    public static final String PREFIX = "Cannot invoke \"String.length()\" because \"prefix\" is null";
    public static final String SOUGHT = "Cannot invoke \"String.coder()\" because \"str\" is null";
    public static final String CHARACTERS = "Cannot read the array length because \"value\" is null";
    public static final String INITIAL_TEXT = "Cannot invoke \"String.length()\" because \"str\" is null";
    public static final String FLOATING_TEXT = "Cannot invoke \"String.trim()\" because \"in\" is null";
    public static final String HASHTABLE_KEY = "Cannot invoke \"Object.hashCode()\" because \"key\" is null";
    public static final String COPIED_COLLECTION =
            "Cannot invoke \"java.util.Collection.toArray()\" because \"c\" is null";
    public static final String SORTED_LIST =
            "Cannot invoke \"java.util.List.sort(java.util.Comparator)\" because \"list\" is null";
    public static final String SORTED_ARRAY = "Cannot read the array length because \"a\" is null";

    private NullMessages() {}
}
