package java.nio.file;

import java.util.regex.Pattern;
import mjc.runtime.PathNames;

/** The host's files. */
public abstract class FileSystem {
    FileSystem() {}

    public Path getPath(String first, String... more) {
        return Path.of(first, more);
    }

    public String getSeparator() {
        return String.valueOf(PathNames.separator());
    }

    /** Takes "glob:" or "regex:" and a pattern. */
    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        int colon = syntaxAndPattern.indexOf(':');
        if (colon <= 0) {
            throw new IllegalArgumentException();
        }
        String syntax = syntaxAndPattern.substring(0, colon);
        String text = syntaxAndPattern.substring(colon + 1);
        String regex = switch (syntax.toLowerCase()) {
            case "glob" -> Globs.toRegex(text);
            case "regex" -> text;
            default -> throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
        };
        Pattern pattern = Pattern.compile(regex, PathNames.isWindows() ? Pattern.CASE_INSENSITIVE : 0);
        return path -> pattern.matcher(path.toString()).matches();
    }

    public boolean isOpen() {
        return true;
    }

    public boolean isReadOnly() {
        return false;
    }
}
