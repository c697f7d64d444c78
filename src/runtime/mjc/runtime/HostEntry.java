package mjc.runtime;

/** What the host says about one name. */
public final class HostEntry {
    public static final int FILE = 0;
    public static final int FOLDER = 1;
    public static final int LINK = 2;
    public static final int OTHER = 3;

    /** One of the constants, or an error of HostFiles. Then all the rest is 0. */
    public final int kind;
    /** The size, three times and the flags. */
    private final long[] facts = new long[5];

    public HostEntry(String name, boolean followsLink) {
        int follow = followsLink ? 1 : 0;
        kind = Machine.fileDescribe(Machine.textOf(name), name.length(), follow, Machine.elementsOf(facts));
    }

    /** For a method that cannot throw. See {@link HostFiles#succeeded}. */
    public static HostEntry orNothing(String name, boolean followsLink) {
        HostEntry entry = new HostEntry(name, followsLink);
        HostFiles.succeeded(entry.kind, name);
        return entry;
    }

    public boolean exists() {
        return kind >= 0;
    }

    public long size() {
        return facts[0];
    }

    public long modified() {
        return facts[1];
    }

    public long created() {
        return facts[2];
    }

    public long accessed() {
        return facts[3];
    }

    public boolean isReadOnly() {
        return (facts[4] & 1) != 0;
    }

    public boolean isExecutable() {
        return (facts[4] & 2) != 0;
    }

    public boolean isHidden() {
        return (facts[4] & 4) != 0;
    }
}
