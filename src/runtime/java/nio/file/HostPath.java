package java.nio.file;

import java.io.IOException;
import mjc.runtime.HostFiles;
import mjc.runtime.PathNames;

/** The one kind of Path: a tidy name, as {@link PathNames} describes it. */
final class HostPath implements Path {
    private static final String FORBIDDEN_ON_WINDOWS = "<>:\"|?*";

    private final String text;

    private HostPath(String text) {
        this.text = text;
    }

    static Path parse(String input) {
        String text = PathNames.tidy(input);
        if (PathNames.isWindows()) {
            for (int index = PathNames.rootLength(text); index < text.length(); index++) {
                char unit = text.charAt(index);
                if (unit < ' ' || FORBIDDEN_ON_WINDOWS.indexOf(unit) >= 0) {
                    throw new InvalidPathException(input, "Illegal char <" + unit + ">", index);
                }
            }
        } else if (text.indexOf(0) >= 0) {
            throw new InvalidPathException(input, "Nul character not allowed");
        }
        return new HostPath(text);
    }

    /** What the host calls a path. It has no empty name. */
    static String nameOf(Path path) {
        String text = path.toString();
        return text.isEmpty() ? "." : text;
    }

    public boolean isAbsolute() {
        return PathNames.isAbsolute(text);
    }

    public Path getRoot() {
        return root().isEmpty() ? null : new HostPath(root());
    }

    public Path getFileName() {
        return isOnlyRoot() ? null : new HostPath(PathNames.lastPart(text));
    }

    public Path getParent() {
        String parent = PathNames.parent(text);
        return parent == null ? null : new HostPath(parent);
    }

    public int getNameCount() {
        return text.isEmpty() ? 1 : parts().length;
    }

    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    public Path subpath(int begin, int end) {
        if (begin < 0 || begin >= end || end > getNameCount()) {
            throw new IllegalArgumentException();
        }
        return text.isEmpty() ? this : assemble("", parts(), begin, end);
    }

    public boolean startsWith(Path other) {
        HostPath start = (HostPath) other;
        if (start.text.isEmpty()) {
            return text.isEmpty();
        }
        return isSame(root(), start.root()) && sharedParts(parts(), start.parts()) == start.parts().length;
    }

    public boolean endsWith(Path other) {
        if (other.getRoot() != null) {
            return equals(other);
        }
        int start = getNameCount() - other.getNameCount();
        return start >= 0 && subpath(start, getNameCount()).equals(other);
    }

    public Path normalize() {
        String[] parts = parts();
        boolean stopsAtRoot = !root().isEmpty() && !root().endsWith(":");
        int kept = 0;
        for (String part : parts) {
            if (part.equals("..") && kept > 0 && !parts[kept - 1].equals("..")) {
                kept--;
            } else if (!part.equals(".") && !(part.equals("..") && stopsAtRoot)) {
                parts[kept++] = part;
            }
        }
        return assemble(root(), parts, 0, kept);
    }

    public Path resolve(Path other) {
        return new HostPath(PathNames.resolve(text, other.toString()));
    }

    public Path relativize(Path other) {
        if (!isSame(root(), ((HostPath) other).root())) {
            String fault = isAbsolute() && other.isAbsolute() ? "has different root" : "is different type of Path";
            throw new IllegalArgumentException("'other' " + fault);
        }
        if (text.isEmpty()) {
            return other;
        }
        String[] from = ((HostPath) normalize()).parts();
        String[] to = ((HostPath) other.normalize()).parts();
        int shared = sharedParts(from, to);
        String up = "";
        for (int index = shared; index < from.length; index++) {
            if (from[index].equals("..")) {
                throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
            }
            up = PathNames.join(up, "..");
        }
        return assemble(up, to, shared, to.length);
    }

    public Path toAbsolutePath() {
        return new HostPath(PathNames.absolute(text));
    }

    public Path toRealPath(LinkOption... options) throws IOException {
        if (options.length > 0) {
            Attributes.of(this, false);
            return toAbsolutePath().normalize();
        }
        HostFiles.Answer real = HostFiles.realName(nameOf(this));
        FileErrors.check(real.error, this);
        return new HostPath(real.text());
    }

    public int compareTo(Path other) {
        return PathNames.key(text).compareTo(PathNames.key(other.toString()));
    }

    public boolean equals(Object other) {
        return other instanceof HostPath path && isSame(text, path.text);
    }

    public int hashCode() {
        return PathNames.key(text).hashCode();
    }

    public String toString() {
        return text;
    }

    private String root() {
        return text.substring(0, PathNames.rootLength(text));
    }

    private boolean isOnlyRoot() {
        return !text.isEmpty() && PathNames.rootLength(text) == text.length();
    }

    /** Here the empty path has none. */
    private String[] parts() {
        int start = PathNames.rootLength(text);
        int count = start < text.length() ? 1 : 0;
        for (int index = start; index < text.length(); index++) {
            count += text.charAt(index) == PathNames.separator() ? 1 : 0;
        }
        String[] parts = new String[count];
        for (int index = 0; index < count; start += parts[index++].length() + 1) {
            int end = text.indexOf(PathNames.separator(), start);
            parts[index] = text.substring(start, end < 0 ? text.length() : end);
        }
        return parts;
    }

    private static Path assemble(String start, String[] parts, int begin, int end) {
        for (int index = begin; index < end; index++) {
            start = PathNames.join(start, parts[index]);
        }
        return new HostPath(start);
    }

    private static int sharedParts(String[] some, String[] others) {
        int count = 0;
        while (count < some.length && count < others.length && isSame(some[count], others[count])) {
            count++;
        }
        return count;
    }

    private static boolean isSame(String name, String other) {
        return PathNames.key(name).equals(PathNames.key(other));
    }
}
