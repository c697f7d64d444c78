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
 * Prints what a JDK 17 has and our library lacks. Run it from the project's root after adding to the library:
 *
 * <pre>java tests/jdk/WriteUnsupported.java > src/runtime/unsupported.txt</pre>
 *
 * Both sides are read through the compiler's model of declarations; ours by patching the sources into java.base.
 */
public class WriteUnsupported {
    private static final Path LIBRARY = Path.of("src", "runtime");
    /** The packages that we lack whole and whose classes are still worth knowing by name. */
    private static final Set<String> COMMON_PACKAGES = Set.of(
            "java.awt", "java.awt.event", "java.lang.annotation", "java.lang.reflect", "java.net", "java.nio",
            "java.nio.file", "java.time", "java.time.format", "java.util.concurrent", "java.util.concurrent.atomic",
            "java.util.concurrent.locks", "javax.swing");

    private final JavacTask jdk = task(List.of());
    private final JavacTask ours = task(List.of("--patch-module", "java.base=" + LIBRARY, "-Xprefer:source"));
    private final Map<String, Set<String>> entries = new TreeMap<>();

    public static void main(String[] arguments) {
        WriteUnsupported comparison = new WriteUnsupported();
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports exported : module.getDescriptor().exports()) {
                if (!exported.isQualified() && exported.source().matches("javax?\\..*")) {
                    comparison.comparePackage(exported.source());
                }
            }
        }
        System.out.print("""
                # What Java 17 has and this library lacks, written by tests/jdk/WriteUnsupported.java. Sorted.
                #   classes PACKAGE NAME...   we have part of the package, but not these classes
                #   members CLASS NAME...     nor these members; an overload is NAME(TYPE,...), and <init> a constructor
                #   nested CLASS NAME...      nor these member classes
                #   package PACKAGE [NAME...] we have nothing of the package; a common one's classes are named
                """);
        comparison.entries.forEach((key, names) -> System.out.println((key + " " + String.join(" ", names)).strip()));
    }

    private static JavacTask task(List<String> options) {
        return (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    }

    private void comparePackage(String name) {
        PackageElement theirs = jdk.getElements().getPackageElement(name);
        List<? extends Element> classes = theirs == null ? List.of() : theirs.getEnclosedElements();
        boolean isPartlyOurs = classes.stream().anyMatch(WriteUnsupported::hasSource);
        if (!isPartlyOurs) {
            entries.put("package " + name, new TreeSet<>());
        }
        for (Element type : classes) {
            if (hasSource(type)) {
                compareClass((TypeElement) type);
            } else if (isVisible(type) && (isPartlyOurs || COMMON_PACKAGES.contains(name))) {
                add((isPartlyOurs ? "classes " : "package ") + name, type.getSimpleName().toString());
            }
        }
    }

    private void compareClass(TypeElement theirs) {
        TypeElement own = ours.getElements().getTypeElement(theirs.getQualifiedName().toString());
        Set<String> present = ours.getElements().getAllMembers(own).stream().filter(WriteUnsupported::isVisible)
                .map(member -> signature(ours, own, member)).collect(Collectors.toSet());
        for (Element member : jdk.getElements().getAllMembers(theirs)) {
            if (!isVisible(member)) {
                continue;
            }
            if (!present.contains(signature(jdk, theirs, member))) {
                String name = member.getSimpleName().toString();
                boolean isOverload = present.stream().anyMatch(other -> other.startsWith(name + "("));
                String listed = isOverload ? signature(jdk, theirs, member) : name;
                add((member instanceof TypeElement ? "nested " : "members ") + theirs, listed);
            } else if (member instanceof TypeElement nested && nested.getEnclosingElement() == theirs) {
                compareClass(nested);
            }
        }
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
