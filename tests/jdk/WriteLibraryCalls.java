import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes programs that call the library's methods at random and print what comes of it, for comparing with a JDK:
 *
 * <pre>java tests/jdk/WriteLibraryCalls.java FOLDER SEED</pre>
 *
 * The methods are found by reflection. The receivers and the arguments come from library-calls.txt.
 */
public class WriteLibraryCalls {
    private static final Path RECIPES = Path.of("tests", "jdk", "library-calls.txt");
    private static final Path LACKING = Path.of("src", "runtime", "unsupported.txt");
    private static final int CALLS_PER_METHOD = 8;
    private static final int CALLS_PER_RECEIVER = 6;
    private static final String PROGRAM = """
            import java.io.*;
            import java.math.*;
            import java.text.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.*;
            import java.util.function.*;
            import java.util.regex.*;
            import java.util.stream.*;

            public class Calls {
                static Object shown(Object value) {
                    if (value instanceof BaseStream<?, ?> stream) return shown(stream.iterator());
                    if (value instanceof Enumeration<?> elements) return shown(elements.asIterator());
                    if (value instanceof Iterator<?> elements && !(value instanceof Scanner)) {
                        List<Object> first = new ArrayList<>();
                        while (first.size() < 20 && elements.hasNext()) first.add(shown(elements.next()));
                        return first;
                    }
                    boolean hasText = value == null || value.getClass().isArray() || !value.toString().matches("(?s)java.*[@\\\\[].*");
                    return hasText ? Arrays.deepToString(new Object[] {value}) : "an object";
                }

                static void call(String text, Object receiver, Callable<Object> call) {
                    String result;
                    try {
                        result = "" + shown(call.call());
                        if (receiver instanceof Collection || receiver instanceof Map || receiver instanceof Appendable
                                || receiver instanceof BitSet) result += " leaves " + receiver;
                    } catch (NullPointerException | ClassCastException failure) {
                        result = failure.getClass().getName();
                    } catch (Exception failure) {
                        result = failure.toString();
                    }
                    System.out.println(text + " -> " + result.replace("\\n", "\\\\n"));
                }
            %s
                public static void main(String[] args) throws Exception {
            %s    }
            }
            """;

    private final Random random;
    private final Map<String, List<String>> arguments = new HashMap<>();
    private final Set<String> avoided = new HashSet<>();

    private WriteLibraryCalls(long seed) {
        random = new Random(seed);
    }

    public static void main(String[] options) throws IOException, ClassNotFoundException {
        WriteLibraryCalls writer = new WriteLibraryCalls(Long.parseLong(options[1]));
        for (String line : Files.readAllLines(LACKING)) {
            List<String> words = List.of(line.split(" "));
            if (words.get(0).equals("members")) {
                words.stream().skip(2).forEach(member -> writer.avoided.add(words.get(1) + "." + member));
            }
        }
        int number = 0;
        for (String line : Files.readAllLines(RECIPES)) {
            String[] words = line.split(" +", 3);
            List<String> choices = words.length < 3 ? List.of() : List.of(words[2].split(" ; "));
            switch (words[0]) {
                case "argument" -> writer.arguments.put(words[1], choices);
                case "avoid" -> choices.forEach(method -> writer.avoided.add(words[1] + "." + method));
                case "call" -> {
                    Class<?> type = Class.forName(words[1]);
                    Path folder = Files.createDirectories(Path.of(options[0], type.getSimpleName() + "-" + ++number));
                    Files.writeString(folder.resolve("Calls.java"), writer.program(type, choices));
                }
                default -> {}
            }
        }
    }

    /** Without receivers, only static methods are called. */
    private String program(Class<?> type, List<String> receivers) {
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> isUsable(type, method) && (isStatic(method) || !receivers.isEmpty()))
                .sorted(Comparator.comparing(Method::toString)).toList();
        StringBuilder groups = new StringBuilder();
        StringBuilder main = new StringBuilder();
        for (int group = 0; group * CALLS_PER_RECEIVER < methods.size() * CALLS_PER_METHOD; group++) {
            String receiver = receivers.isEmpty() ? "null" : pick(receivers);
            groups.append("\n    static void group%d() throws Exception {\n".formatted(group));
            groups.append("        System.out.println(%s);\n".formatted(quoted("== " + receiver)));
            groups.append("        %s it = %s;\n".formatted(type.getCanonicalName(), receiver));
            for (int count = 0; count < CALLS_PER_RECEIVER; count++) {
                groups.append(call(type, pick(methods)));
            }
            groups.append("    }\n");
            main.append("        group%d();\n".formatted(group));
        }
        return PROGRAM.formatted(groups, main);
    }

    private String call(Class<?> type, Method method) {
        List<String> given = new ArrayList<>();
        for (Class<?> parameter : method.getParameterTypes()) {
            given.add("(%s) (%s)".formatted(parameter.getCanonicalName(), pick(arguments.get(parameter.getSimpleName()))));
        }
        String call = (isStatic(method) ? type.getSimpleName() : "it") + "." + method.getName()
                + "(" + String.join(", ", given) + ")";
        String body = method.getReturnType() == void.class ? "{ " + call + "; return null; }" : call;
        return "        call(%s, it, () -> %s);\n".formatted(quoted(call), body);
    }

    private boolean isUsable(Class<?> type, Method method) {
        String signature = Arrays.stream(method.getParameterTypes()).map(Class::getCanonicalName)
                .collect(Collectors.joining(",", method.getName() + "(", ")"));
        return !method.isBridge() && method.getDeclaringClass() != Object.class
                && Arrays.stream(method.getParameterTypes()).allMatch(it -> arguments.containsKey(it.getSimpleName()))
                && List.of(type.getName() + "." + method.getName(), type.getName() + "." + signature, "*." + method.getName())
                        .stream().noneMatch(avoided::contains);
    }

    private static boolean isStatic(Method method) {
        return Modifier.isStatic(method.getModifiers());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String quoted(String code) {
        return '"' + code.replaceAll("\\([a-zA-Z.\\[\\]]+\\) \\(", "(").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
