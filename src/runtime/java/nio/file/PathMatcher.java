package java.nio.file;

/** A test of a path. */
@FunctionalInterface
public interface PathMatcher {
    boolean matches(Path path);
}
