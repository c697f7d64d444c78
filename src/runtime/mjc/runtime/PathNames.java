package mjc.runtime;

/**
 * How the host spells the names of files, for File and Path. A name is a root, which may be empty, and then parts with
 * one separator between them. On Unix the only root is a slash. Windows has these:
 *
 * <pre>
 * C:\   \\server\share\   absolute
 * C:    \                 relative to the drive's working folder, and to the working folder's drive
 * </pre>
 *
 * All methods but {@link #tidy} expect tidy names.
 */
public final class PathNames {
    /** 0 until it is asked for. */
    private static char separator;

    private PathNames() {}

    public static char separator() {
        if (separator == 0) {
            separator = HostFiles.startOfWorkingFolder() == '/' ? '/' : '\\';
        }
        return separator;
    }

    public static boolean isWindows() {
        return separator() == '\\';
    }

    /** The name with the host's separators, none of them doubled or at the end, except as part of the root. */
    public static String tidy(String name) {
        StringBuilder tidy = new StringBuilder();
        for (char unit : Machine.charactersOf(name)) {
            int length = tidy.length();
            if (unit != '/' && unit != separator()) {
                tidy.append(unit);
            } else if (length == 0 || tidy.charAt(length - 1) != separator() || length == 1 && isWindows()) {
                tidy.append(separator());
            }
        }
        String text = tidy.toString();
        int last = text.length() - 1;
        if (last < 0 || rootLength(text) <= last) {
            return last >= 0 && text.charAt(last) == separator() ? text.substring(0, last) : text;
        }
        return isShare(text) && text.charAt(last) != '\\' ? text + '\\' : text;
    }

    public static int rootLength(String name) {
        if (isShare(name)) {
            int afterServer = name.indexOf('\\', 2) + 1;
            int afterShare = afterServer == 0 ? 0 : name.indexOf('\\', afterServer) + 1;
            return afterShare == 0 ? name.length() : afterShare;
        }
        int drive = hasDrive(name) ? 2 : 0;
        return name.length() > drive && name.charAt(drive) == separator() ? drive + 1 : drive;
    }

    public static boolean isAbsolute(String name) {
        return rootLength(name) >= (isWindows() ? 3 : 1);
    }

    public static String absolute(String name) {
        return isAbsolute(name) ? name : resolve(HostFiles.workingFolder(), name);
    }

    /** What {@code name} means to a program whose working folder is {@code base}. */
    public static String resolve(String base, String name) {
        int root = rootLength(name);
        if (root == 0) {
            return join(base, name);
        }
        if (isAbsolute(name) || root == 1 && !hasDrive(base) && !isShare(base)) {
            return name;
        }
        if (root == 1) {
            return tidy(base.substring(0, rootLength(base)) + name);
        }
        boolean isSameDrive = isAbsolute(base) && name.regionMatches(true, 0, base, 0, 2);
        return isSameDrive ? join(base, name.substring(2)) : name;
    }

    /** The child has no root. */
    public static String join(String parent, String child) {
        boolean needsSeparator = parent.length() > rootLength(parent) && !child.isEmpty();
        return needsSeparator ? parent + separator() + child : parent + child;
    }

    /** Empty for a root. */
    public static String lastPart(String name) {
        return name.substring(Math.max(rootLength(name), name.lastIndexOf(separator()) + 1));
    }

    /** Null for a root, and for one part without a root. */
    public static String parent(String name) {
        int root = rootLength(name);
        int end = Math.max(root, name.lastIndexOf(separator()));
        return end == 0 || root == name.length() ? null : name.substring(0, end);
    }

    /** The name as it is compared. Windows ignores case. */
    public static String key(String name) {
        return isWindows() ? name.toLowerCase() : name;
    }

    private static boolean isShare(String name) {
        return isWindows() && name.startsWith("\\\\");
    }

    private static boolean hasDrive(String name) {
        if (!isWindows() || name.length() < 2 || name.charAt(1) != ':') {
            return false;
        }
        int letter = name.charAt(0) | 0x20;
        return letter >= 'a' && letter <= 'z';
    }
}
