package java.lang;

import java.util.Objects;
import java.util.Properties;
import mjc.runtime.Host;
import mjc.runtime.HostFiles;
import mjc.runtime.PathNames;

/** The standard properties, each worked out when it is asked for, and the program's changes to them. */
final class SystemProperties {
    private static final String STANDARD_KEYS = "file.encoding file.separator java.class.path java.io.tmpdir "
            + "java.specification.version java.vendor java.version java.vm.name line.separator native.encoding os.arch "
            + "os.name os.version path.separator user.country user.dir user.home user.language user.name";

    /** The newest change, in a list that needs no collection classes. */
    private static SystemProperties changes;
    /** Once the program has asked for them all, this is the only truth, since it may change them there. */
    private static Properties table;

    private final String key;
    /** Null for one that was cleared. */
    private final String value;
    private final SystemProperties earlier = changes;

    private SystemProperties(String key, String value) {
        this.key = key;
        this.value = value;
    }

    static String get(String key) {
        if (Objects.requireNonNull(key, "key can't be null").isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return get(key, standard(key));
    }

    /** The standard value, unless the program has changed it. */
    static String get(String key, String standard) {
        if (table != null) {
            return table.getProperty(key);
        }
        for (SystemProperties change = changes; change != null; change = change.earlier) {
            if (key.equals(change.key)) {
                return change.value;
            }
        }
        return standard;
    }

    static String set(String key, String value) {
        String replaced = get(key);
        if (table == null) {
            changes = new SystemProperties(key, value);
        } else if (value == null) {
            table.remove(key);
        } else {
            table.setProperty(key, value);
        }
        return replaced;
    }

    static Properties all() {
        if (table == null) {
            Properties all = new Properties();
            for (String key : STANDARD_KEYS.split(" ")) {
                copy(key, all);
            }
            for (SystemProperties change = changes; change != null; change = change.earlier) {
                copy(change.key, all);
            }
            table = all;
            changes = null;
        }
        return table;
    }

    /** Null goes back to the standard properties. */
    static void replace(Properties properties) {
        table = properties;
        changes = null;
    }

    private static void copy(String key, Properties into) {
        String value = get(key);
        if (value != null) {
            into.setProperty(key, value);
        }
    }

    static String plain(String key) {
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator" -> PathNames.isWindows() ? "\\" : "/";
            case "path.separator" -> PathNames.isWindows() ? ";" : ":";
            case "file.encoding", "native.encoding" -> "UTF-8";
            case "java.version", "java.specification.version" -> "17";
            case "java.vendor" -> "mjc";
            case "java.vm.name" -> "Simple Stack Machine";
            case "java.class.path" -> "";
            default -> null;
        };
    }

    private static String standard(String key) {
        return switch (key) {
            case "java.io.tmpdir" -> HostFiles.temporaryFolder();
            case "os.name" -> systemName(Host.fact(Host.SYSTEM, "SSM"));
            case "os.arch" -> processorName(Host.fact(Host.PROCESSOR, "ssm"));
            case "os.version" -> Host.fact(Host.SYSTEM_VERSION, "unknown");
            case "user.dir" -> HostFiles.workingFolder();
            case "user.home" -> Host.fact(Host.HOME_FOLDER, "?");
            case "user.name" -> Host.fact(Host.USER, "?");
            case "user.language" -> "en";
            case "user.country" -> "US";
            default -> plain(key);
        };
    }

    private static String systemName(String system) {
        return switch (system) {
            case "linux" -> "Linux";
            case "windows" -> "Windows";
            case "macos" -> "Mac OS X";
            default -> system;
        };
    }

    private static String processorName(String processor) {
        return processor.equals("x86_64") ? "amd64" : processor;
    }
}
