package dev.composeproof.agent.patch;

import dev.composeproof.agent.Agent;
import dev.composeproof.agent.ClassPreloader;
import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Recording;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Decides what is done to each class as the JVM loads it. */
public final class Transformer implements ClassFileTransformer {
    /** These time their own work and waits, and would hang on a clock that stands still. */
    private static final List<String> KEEP_REAL_TIME = List.of(
        "dev/composeproof/", "org/robolectric/", "org/junit/", "kotlinx/coroutines/", "okio/", "okhttp3/",
        "com/google/common/util/concurrent/");

    private record Rewritten(byte[] original, byte[] result) {}

    private final Patches patches = new Patches();
    private final Set<String> patched = ConcurrentHashMap.newKeySet();
    /** The user's classes are loaded again for each preview, and need rewriting only once. */
    private final Map<String, Rewritten> userClasses = new ConcurrentHashMap<>();

    public void install(Instrumentation instrumentation) throws UnmodifiableClassException {
        // Loads what the hooks need first, since the patched JDK calls them while it loads classes.
        Recording.current();
        Origin.caller();
        ClassPreloader.noteDefined(null, "");
        // Our own maps may first need this class during a transformation, and it would then stay unpatched.
        ThreadLocalRandom.current();
        instrumentation.addTransformer(this, true);
        // A class that is loaded during a transformation is not offered for one, so this repeats until none is left.
        for (List<Class<?>> left = unpatched(instrumentation); !left.isEmpty(); left = unpatched(instrumentation)) {
            instrumentation.retransformClasses(left.toArray(new Class<?>[0]));
        }
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> loaded, ProtectionDomain domain, byte[] bytes) {
        if (name == null) return null;
        ClassPreloader.noteDefined(loader, name);
        try {
            byte[] result = rewriteCalls(loader, name, applyPatches(name, bytes));
            return result == bytes ? null : result;
        } catch (RuntimeException | LinkageError e) {
            // The JVM would load the class unchanged and say nothing.
            Agent.report(name + " could not be hooked: " + e);
            return null;
        }
    }

    private List<Class<?>> unpatched(Instrumentation instrumentation) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            String name = type.getName().replace('.', '/');
            if (patches.of(name) != null && !patched.contains(name)) found.add(type);
        }
        return found;
    }

    private byte[] applyPatches(String name, byte[] bytes) {
        List<Patch> ofClass = patches.of(name);
        if (ofClass == null) return bytes;
        patched.add(name);
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(new Patcher(writer, name, ofClass), 0);
        return writer.toByteArray();
    }

    private byte[] rewriteCalls(ClassLoader loader, String name, byte[] bytes) {
        boolean isOfJdk = loader == null || loader == ClassLoader.getPlatformClassLoader() || name.startsWith("jdk/");
        if (isOfJdk || Origin.startsWithAny(name, KEEP_REAL_TIME)) return bytes;
        if (Origin.of(loader, name.replace('/', '.')) != Origin.USER) return CallSites.rewritePlatformClass(bytes);

        Rewritten known = userClasses.get(name);
        if (known == null || !Arrays.equals(known.original(), bytes)) {
            known = new Rewritten(bytes, CallSites.rewriteUserClass(bytes));
            userClasses.put(name, known);
        }
        return known.result() == known.original() ? bytes : known.result();
    }
}
