package java.nio.file;

/** Asks for a link itself, and not for what it points to. */
public enum LinkOption implements OpenOption, CopyOption {
    NOFOLLOW_LINKS
}
