import com.sun.source.util.JavacTask;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.tools.ToolProvider;

/**
 * Prints what Java 25 has and our library lacks, and what of ours is newer than Java 17. Run it with a JDK 25, from the
 * project's root, after adding to the library:
 *
 * <pre>java tests/jdk/WriteUnsupported.java > src/runtime/unsupported.txt</pre>
 *
 * All three are read through the compiler's model of declarations; ours by patching the sources into java.base.
 */
public class WriteUnsupported {
    private static final Path LIBRARY = Path.of("src", "runtime");
    /** Outside java.base, the packages whose classes are worth knowing by name. */
    private static final Set<String> COMMON_PACKAGES = Set.of(
            "java.applet", "java.awt", "java.awt.event", "java.awt.geom", "java.awt.image", "java.beans",
            "java.net.http", "java.rmi", "java.sql", "java.util.logging", "java.util.prefs", "javax.imageio",
            "javax.sound.sampled", "javax.sql", "javax.swing", "javax.swing.border", "javax.swing.event",
            "javax.swing.table");

    private final JavacTask jdk = task(List.of());
    private final JavacTask jdk17 = task(List.of("--release", "17"));
    private final JavacTask ours = task(List.of("--patch-module", "java.base=" + LIBRARY, "-Xprefer:source"));
    private final Map<String, Set<String>> entries = new TreeMap<>();

    public static void main(String[] arguments) {
        if (Runtime.version().feature() != 25) {
            throw new IllegalStateException("run this with the java of a JDK 25");
        }
        WriteUnsupported comparison = new WriteUnsupported();
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports exported : module.getDescriptor().exports()) {
                if (!exported.isQualified() ) {
                    comparison.add("module " + module.getName(), exported.source());
                    comparison.comparePackage(exported.source(), module == Object.class.getModule());
                }
            }
        }
        System.out.print("""
                # How this library compares with Java 25, written by tests/jdk/WriteUnsupported.java. Sorted.
                #   classes PACKAGE NAME...   we have part of the package, but not these classes
                #   members CLASS NAME...     nor these members; an overload is NAME(TYPE,...), and <init> a constructor
                #   module MODULE PACKAGE...  the packages that a module exports
                #   nested CLASS NAME...      we lack these member classes
                #   newer CLASS [NAME...]     we have the class, or these members of it, and Java 17 does not
                #   package PACKAGE [NAME...] we have nothing of the package; a common one's classes are named
                """);
        comparison.entries.forEach((key, names) -> System.out.println((key + " " + String.join(" ", names)).strip()));
    }

    private static JavacTask task(List<String> options) {
        return (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    }

    private void comparePackage(String name, boolean isInBase) {
        PackageElement theirs = jdk.getElements().getPackageElement(name);
        List<? extends Element> classes = theirs == null ? List.of() : theirs.getEnclosedElements();
        boolean isPartlyOurs = classes.stream().anyMatch(WriteUnsupported::hasSource);
        if (!isPartlyOurs) {
            entries.put("package " + name, new TreeSet<>());
        }
        for (Element type : classes) {
            if (hasSource(type)) {
                compareClass((TypeElement) type);
            } else if (isVisible(type) && (isPartlyOurs || isInBase || COMMON_PACKAGES.contains(name))) {
                add((isPartlyOurs ? "classes " : "package ") + name, type.getSimpleName().toString());
            }
        }
    }

    private void compareClass(TypeElement theirs) {
        String qualified = theirs.getQualifiedName().toString();
        Set<String> present = signatures(ours, qualified);
        Set<String> old = signatures(jdk17, qualified);
        if (old == null) {
            entries.put("newer " + theirs, Set.of());
        }
        for (Element member : jdk.getElements().getAllMembers(theirs)) {
            if (!isVisible(member)) {
                continue;
            }
            String signature = signature(jdk, theirs, member);
            if (!present.contains(signature)) {
                add((member instanceof TypeElement ? "nested " : "members ") + theirs, listed(signature, present));
            } else if (member instanceof TypeElement nested && nested.getEnclosingElement() == theirs) {
                compareClass(nested);
            } else if (old != null && !old.contains(signature)) {
                add("newer " + theirs, listed(signature, old));
            }
        }
    }

    /** Null if that side has no such class. */
    private static Set<String> signatures(JavacTask side, String qualified) {
        TypeElement type = side.getElements().getTypeElement(qualified);
        return type == null ? null : side.getElements().getAllMembers(type).stream().filter(WriteUnsupported::isVisible)
                .map(member -> signature(side, type, member)).collect(Collectors.toSet());
    }

    /** A member goes by its name alone, unless the other side has a method of that name. */
    private static String listed(String signature, Set<String> others) {
        String name = signature.split("\\(")[0];
        return others.stream().anyMatch(other -> other.startsWith(name + "(")) ? signature : name;
    }

    /** The parameters are as seen from the class, so that it does not matter which supertype declares a method. */
    private static String signature(JavacTask side, TypeElement owner, Element member) {
        if (!(member instanceof ExecutableElement)) {
            return member.getSimpleName().toString();
        }
        TypeMirror type = side.getTypes().asMemberOf((DeclaredType) owner.asType(), member);
        return member.getSimpleName() + ((ExecutableType) type).getParameterTypes().stream()
                .map(parameter -> side.getTypes().erasure(parameter).toString().replace("...", "[]"))
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static boolean hasSource(Element type) {
        return isVisible(type) && Files.exists(LIBRARY.resolve(type.toString().replace('.', '/') + ".java"));
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    private void add(String key, String name) {
        entries.computeIfAbsent(key, absent -> new TreeSet<>()).add(name);
    }
}
