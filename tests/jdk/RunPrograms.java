import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;
import java.security.Permission;
import java.util.*;
import javax.tools.*;

/**
 * Compiles and runs many programs in one JVM, for tests/suite/jdk.rs.
 *
 * Each folder in the one given holds a .java file. It gets `refusals`, with a line for each of javac's errors.
 * If there are none and it also holds `input`, it gets `output`, `errors` and `exit`.
 */
public class RunPrograms {
    static final long STACK_BYTES = 64 << 20;
    static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

    static volatile int exitCode;
    static volatile Thread program;

    @SuppressWarnings("removal")
    public static void main(String[] args) throws Exception {
        // Later releases have no security manager, so there a program must not call `System.exit`.
        if (Runtime.version().feature() == 17) System.setSecurityManager(new ExitCatcher());
        for (File folder : new File(args[0]).listFiles()) {
            Path source = folder.listFiles((parent, name) -> name.endsWith(".java"))[0].toPath();
            if (compile(source, folder.toPath()) && new File(folder, "input").exists()) {
                run(folder.toPath());
            }
        }
        Runtime.getRuntime().halt(0);
    }

    static boolean compile(Path source, Path folder) throws IOException {
        String text = Files.readString(source);
        JavaFileObject file = new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            // As with `java File.java`, the file's name is free.
            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var options = List.of("-d", folder.toString(), "-g", "-proc:none", "-Xmaxerrs", "1000", "-XDshould-stop.ifError=FLOW");
        boolean accepted = COMPILER.getTask(null, FILES, diagnostics, options, null, List.of(file)).call();
        Files.write(folder.resolve("refusals"), diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> error.getLineNumber() + " " + error.getMessage(Locale.ROOT).replace('\n', ' '))
                .toList());
        return accepted;
    }

    static void run(Path folder) throws Exception {
        PrintStream ownErrors = System.err;
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
                var output = new PrintStream(folder.resolve("output").toFile());
                var errors = new PrintStream(folder.resolve("errors").toFile())) {
            // Buffered like the real one, so that it refuses to be read once closed.
            System.setIn(new BufferedInputStream(Files.newInputStream(folder.resolve("input"))));
            System.setOut(output);
            System.setErr(errors);
            exitCode = 0;
            program = new Thread(null, () -> callMain(folder, loader), "main", STACK_BYTES);
            program.setDaemon(true);
            program.start();
            for (Thread running; (running = program) != null && running.isAlive(); ) {
                Thread.sleep(1);
            }
        } finally {
            System.setErr(ownErrors);
        }
        Files.writeString(folder.resolve("exit"), String.valueOf(exitCode & 0xff));
    }

    static void callMain(Path folder, ClassLoader loader) {
        try {
            Method main = findMain(folder, loader);
            main.setAccessible(true);
            Object receiver = null;
            if (!Modifier.isStatic(main.getModifiers())) {
                Constructor<?> constructor = main.getDeclaringClass().getDeclaredConstructor();
                constructor.setAccessible(true);
                receiver = constructor.newInstance();
            }
            main.invoke(receiver, Arrays.copyOf(new Object[] {new String[0]}, main.getParameterCount()));
        } catch (Throwable thrown) {
            exitCode = 1;
            report(thrown instanceof InvocationTargetException ? thrown.getCause() : thrown);
        }
    }

    /** As the JVM does for a real main thread. */
    static void report(Throwable uncaught) {
        try {
            System.err.print("Exception in thread \"main\" ");
            uncaught.printStackTrace();
        } catch (Throwable second) {
            System.err.println("\nException: " + second.getClass().getName() + " thrown from the UncaughtExceptionHandler");
        }
    }

    static Method findMain(Path folder, ClassLoader loader) throws Exception {
        Method withoutArguments = null;
        try (var paths = Files.walk(folder)) {
            for (Path path : paths.filter(path -> path.toString().endsWith(".class")).toList()) {
                String name = folder.relativize(path).toString().replace(File.separatorChar, '.').replace(".class", "");
                for (Method method : loader.loadClass(name).getDeclaredMethods()) {
                    boolean takesArguments = Arrays.equals(method.getParameterTypes(), new Class<?>[] {String[].class});
                    if (method.getName().equals("main") && takesArguments) return method;
                    if (method.getName().equals("main") && method.getParameterCount() == 0) withoutArguments = method;
                }
            }
        }
        if (withoutArguments == null) throw new NoSuchMethodException("main");
        return withoutArguments;
    }

    /** Stops a program that calls `System.exit` for good, so that none of its `finally` blocks runs. */
    @SuppressWarnings("removal")
    static class ExitCatcher extends SecurityManager {
        @Override
        public void checkPermission(Permission permission) {}

        @Override
        public void checkExit(int status) {
            if (Thread.currentThread() == program) {
                exitCode = status;
                program = null;
                while (true) {
                    java.util.concurrent.locks.LockSupport.park();
                }
            }
        }
    }
}
