package java.io;

/** Chooses among the files of a folder, by name. */
@FunctionalInterface
public interface FilenameFilter {
    boolean accept(File folder, String name);
}
