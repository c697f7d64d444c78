package mjc.runtime;

/**
 * The file traps that take a name. They throw nothing: a negative result is one of the errors below, which java.io and
 * java.nio.file each report in their own way.
 */
public final class HostFiles {
    public static final int NO_FILES = -1;
    public static final int OUTSIDE = -2;
    public static final int NOT_FOUND = -3;
    public static final int EXISTS = -4;
    public static final int DENIED = -5;
    public static final int NOT_FOLDER = -6;
    public static final int IS_FOLDER = -7;
    public static final int NOT_EMPTY = -8;
    public static final int NOT_PLAIN = -9;
    public static final int TOO_MANY_OPEN = -10;
    public static final int BAD_HANDLE = -11;
    public static final int FULL = -12;
    public static final int NAME_TOO_LONG = -13;
    public static final int LINK_LOOP = -14;
    public static final int OTHER_DEVICE = -15;
    public static final int INVALID = -16;

    // A mode is a sum of these.
    public static final int READ = 1;
    public static final int WRITE = 2;
    public static final int APPEND = 4;
    public static final int TRUNCATE = 8;
    public static final int CREATE = 16;
    public static final int CREATE_NEW = 32;

    private static final int WORKING_FOLDER = 0;
    private static final int TEMPORARY_FOLDER = 1;
    private static final int CHANGE_MODIFIED = 0;
    private static final int CHANGE_READ_ONLY = 1;

    private static boolean hasWarned;

    private HostFiles() {}

    /** In the words of a Unix system, which Java passes on. */
    public static String reason(int error) {
        return switch (error) {
            case NO_FILES -> "This run may not use files";
            case OUTSIDE -> "Outside the working directory; --allow-dir DIR allows another";
            case NOT_FOUND -> "No such file or directory";
            case EXISTS -> "File exists";
            case DENIED -> "Permission denied";
            case NOT_FOLDER -> "Not a directory";
            case IS_FOLDER -> "Is a directory";
            case NOT_EMPTY -> "Directory not empty";
            case NOT_PLAIN -> "Not a plain file";
            case TOO_MANY_OPEN -> "Too many open files";
            case BAD_HANDLE -> "Bad file descriptor";
            case FULL -> "No space left on device";
            case NAME_TOO_LONG -> "File name too long";
            case LINK_LOOP -> "Too many levels of symbolic links";
            case OTHER_DEVICE -> "Invalid cross-device link";
            case INVALID -> "Invalid argument";
            default -> "Input/output error";
        };
    }

    /**
     * For a method that can only answer false, such as exists. That would pass for the truth about the file, so the
     * first refusal of a run is explained on standard error.
     */
    public static boolean succeeded(int result, String name) {
        if ((result == OUTSIDE || result == NO_FILES) && !hasWarned) {
            hasWarned = true;
            StandardErr.println("warning: the program cannot see or change " + name + " (" + reason(result) + ")");
        }
        return result >= 0;
    }

    /** Gives a handle, for an OpenFile. */
    public static int open(String name, int mode) {
        return Machine.fileOpen(Machine.textOf(name), name.length(), mode);
    }

    /** Opens the file and closes it again. */
    public static int touch(String name, int mode) {
        int handle = open(name, mode);
        return handle < 0 ? handle : Machine.fileClose(handle);
    }

    public static int createFolder(String name) {
        return Machine.fileCreateFolder(Machine.textOf(name), name.length());
    }

    public static int delete(String name) {
        return Machine.fileDelete(Machine.textOf(name), name.length(), 0);
    }

    public static int deleteAtEnd(String name) {
        return Machine.fileDelete(Machine.textOf(name), name.length(), 1);
    }

    /** Replaces a file that has the new name. */
    public static int rename(String name, String newName) {
        return Machine.fileRename(Machine.textOf(name), name.length(), Machine.textOf(newName), newName.length());
    }

    public static int setModified(String name, long millis) {
        return Machine.fileChange(Machine.textOf(name), name.length(), CHANGE_MODIFIED, millis);
    }

    public static int setReadOnly(String name, boolean isReadOnly) {
        return Machine.fileChange(Machine.textOf(name), name.length(), CHANGE_READ_ONLY, isReadOnly ? 1 : 0);
    }

    /** Whether the program may READ or WRITE it. Only trying tells for sure. */
    public static boolean allows(String name, int mode) {
        int result = touch(name, mode);
        if (result == IS_FOLDER) {
            return mode == READ ? list(name).error == 0 : !new HostEntry(name, true).isReadOnly();
        }
        return succeeded(result, name);
    }

    public static Answer list(String name) {
        Answer answer = new Answer();
        while (answer.needsRoom(Machine.fileList(Machine.textOf(name), name.length(), answer.buffer(), answer.room))) {}
        return answer;
    }

    public static Answer realName(String name) {
        Answer real = new Answer();
        while (real.needsRoom(Machine.fileRealName(Machine.textOf(name), name.length(), real.buffer(), real.room))) {}
        return real;
    }

    public static String workingFolder() {
        return folder(WORKING_FOLDER);
    }

    /** Its first character, without the code that fetches a whole text. */
    static char startOfWorkingFolder() {
        char[] first = {'/'};
        Machine.fileFolder(WORKING_FOLDER, Machine.elementsOf(first), 1);
        return first[0];
    }

    public static String temporaryFolder() {
        return folder(TEMPORARY_FOLDER);
    }

    /** Where there are no files, the root stands in; using it fails with the reason. */
    private static String folder(int which) {
        Answer answer = new Answer();
        while (answer.needsRoom(Machine.fileFolder(which, answer.buffer(), answer.room))) {}
        return answer.error == 0 ? answer.text() : "/";
    }

    /** A text that the host offers, or an error. The trap is repeated until the text fits. */
    public static final class Answer {
        public int error;
        private int room = 64;
        private char[] units = new char[room];
        private int length;

        private int buffer() {
            return Machine.elementsOf(units);
        }

        private boolean needsRoom(int result) {
            error = result < 0 ? result : 0;
            length = result;
            if (length <= room) {
                return false;
            }
            room = length;
            units = new char[room];
            return true;
        }

        public String text() {
            char[] text = new char[length];
            Machine.copyElements(units, 0, text, 0, length);
            return Machine.stringOf(text);
        }

        public String[] items() {
            return Host.items(text());
        }
    }
}
