import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lists the methods that some shadow in Robolectric's jar may replace, in any mode and at any API level. The first line
 * is the jar's name. Each other line has a class and its methods' names, with {@code *} for all of them.
 */
public final class ShadowIndex {
    private static final String IMPLEMENTS = "Lorg/robolectric/annotation/Implements;";
    private static final String IMPLEMENTATION = "Lorg/robolectric/annotation/Implementation;";

    private final Map<String, Set<String>> methodsByClass = new TreeMap<>();

    /** Takes the jar, and the file to write. */
    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        ShadowIndex index = new ShadowIndex();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) index.add(zip.getInputStream(entry).readAllBytes());
            }
        }
        List<String> lines = new ArrayList<>(List.of(jar.getFileName().toString()));
        index.methodsByClass.forEach((name, methods) -> lines.add(name + " " + String.join(" ", methods)));
        Files.writeString(Path.of(arguments[1]), String.join("\n", lines) + "\n");
    }

    /** Inherited methods need no care: Robolectric takes one only from a superclass that shadows the same class. */
    private void add(byte[] bytes) {
        ClassNode shadow = new ClassNode();
        new ClassReader(bytes).accept(shadow, ClassReader.SKIP_CODE);
        Map<String, Object> target = valuesOf(shadow.visibleAnnotations, IMPLEMENTS);
        if (target.isEmpty()) return;

        Set<String> methods = methodsByClass.computeIfAbsent(shadowedClass(target), name -> new TreeSet<>());
        // Without this setting, each method that the shadow lacks does nothing.
        if (Boolean.FALSE.equals(target.get("callThroughByDefault"))) methods.add("*");
        for (MethodNode method : shadow.methods) {
            methods.add(method.name);
            Object otherName = valuesOf(method.visibleAnnotations, IMPLEMENTATION).get("methodName");
            if (otherName instanceof String name) methods.add(name.trim());
        }
    }

    /** With dots also for a nested class, since shadows spell those in both ways. */
    private static String shadowedClass(Map<String, Object> target) {
        String name = (String) target.getOrDefault("className", "");
        return (name.isEmpty() ? ((Type) target.get("value")).getClassName() : name).replace('$', '.');
    }

    private static Map<String, Object> valuesOf(List<AnnotationNode> annotations, String descriptor) {
        Map<String, Object> values = new TreeMap<>();
        for (AnnotationNode annotation : Objects.requireNonNullElse(annotations, List.<AnnotationNode>of())) {
            if (!annotation.desc.equals(descriptor) || annotation.values == null) continue;
            for (int index = 0; index < annotation.values.size(); index += 2) {
                values.put((String) annotation.values.get(index), annotation.values.get(index + 1));
            }
        }
        return values;
    }
}
