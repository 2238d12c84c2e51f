package dev.composeproof.agent.patch;

import static dev.composeproof.agent.patch.Edit.afterCall;
import static dev.composeproof.agent.patch.Edit.beforeCall;
import static dev.composeproof.agent.patch.Edit.callOf;
import static dev.composeproof.agent.patch.Edit.filterBefore;
import static dev.composeproof.agent.patch.Edit.onEntry;
import static dev.composeproof.agent.patch.Edit.onEntryWith;
import static dev.composeproof.agent.patch.Edit.onExit;
import static dev.composeproof.agent.patch.Edit.replaceCall;

import dev.composeproof.agent.hooks.AndroidResources;
import dev.composeproof.agent.hooks.Clocks;
import dev.composeproof.agent.hooks.ComposeStrings;
import dev.composeproof.agent.hooks.Conventions;
import dev.composeproof.agent.hooks.FileAccess;
import dev.composeproof.agent.hooks.FileCaches;
import dev.composeproof.agent.hooks.Machine;
import dev.composeproof.agent.hooks.Network;
import dev.composeproof.agent.hooks.PathText;
import dev.composeproof.agent.hooks.Randomness;
import dev.composeproof.agent.hooks.RemoteFiles;
import dev.composeproof.agent.hooks.Threads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/** The table of the places where an input enters the JVM, and of the hook that each gets. */
final class Patches {
    private static final String ANY_METHOD = "";

    private final Map<String, List<Patch>> byClass = new HashMap<>();

    Patches() {
        clocks();
        randomness();
        streams();
        fileCaches();
        fileSystems();
        machine();
        conventions();
        network();
        threads();
        androidResources();
        composeStrings();
        LibraryPatches.addTo(this);
        RobolectricShortcuts.addTo(this);
    }

    /** Null for a class that has none. */
    List<Patch> of(String internalName) {
        return byClass.get(internalName);
    }

    private void clocks() {
        Edit fixDate = replaceCall(callOf("currentTimeMillis()"), Hook.of(Clocks.class, "dateMillis"));
        List<String> dates = List.of(
            "java/time/Clock$SystemClock", "java/time/Clock$SystemInstantSource", "java/util/Date",
            "java/util/GregorianCalendar", "java/util/JapaneseImperialCalendar",
            "sun/util/locale/provider/CalendarProviderImpl");
        for (String type : dates) require(type, fixDate, ANY_METHOD);
        require("java/time/Clock", onExit(Hook.of(Clocks.class, "instant")), "currentInstant(");

        Hook wall = Hook.of(Clocks.class, "wallMillis");
        require("java/text/SimpleDateFormat", afterCall(callOf("currentTimeMillis()"), wall), "initializeDefault");
        // Robolectric sends Android's own reads of the wall clock here.
        require("org/robolectric/shadows/ShadowSystem", onExit(wall), "currentTimeMillis(");
    }

    private void randomness() {
        Hook seed = Hook.of(Randomness.class, "seed");
        require("java/util/Random", filterBefore(callOf("<init>(J)"), seed), "<init>()");
        require("java/util/concurrent/ThreadLocalRandom", onExit(seed), "nextSeed(");
        require("java/security/SecureRandom", onExit(Hook.of(Randomness.class, "secureBytes"), 1), "nextBytes(");
        // The second is `RandomGenerator.getDefault()`, and the third is where newer JDKs have it.
        List<String> splittable = List.of(
            "java/util/SplittableRandom", "jdk/random/L32X64MixRandom", "jdk/internal/random/L32X64MixRandom");
        for (String type : splittable) require(type, afterCall(callOf("getAndAdd("), seed), "<init>()");

        Hook shared = Hook.of(Randomness.class, "shared");
        Edit share = filterBefore(it -> it.getOpcode() == Opcodes.PUTSTATIC, shared);
        require("java/lang/Math$RandomNumberGeneratorHolder", share, "<clinit>");
        require("java/lang/StrictMath$RandomNumberGeneratorHolder", share, "<clinit>");
        require("kotlin/random/FallbackThreadLocalRandom", onExit(shared), "getImpl(");
    }

    private void streams() {
        require("java/io/FileInputStream", onEntry(file("read"), 1), "open(");
        require("java/io/FileOutputStream", onEntry(file("write"), 1), "open(");
        require("java/io/RandomAccessFile", onEntry(file("openWithMode"), 1, 2), "open(");
        require("java/io/File", onEntry(file("read"), 0), "exists(", "isFile(", "isDirectory(", "length(", "can");
        require("java/io/File", onEntry(file("read"), 0), "list(", "listFiles(");
        require("java/io/File", onEntry(file("readTime"), 0), "lastModified(");
        require("java/io/File", onEntry(file("write"), 0), "createNewFile(", "delete(", "mkdir(", "renameTo(");
        require("java/io/File", onEntry(file("locate"), 0), "getAbsolutePath(", "getCanonicalPath(");
        // Skia opens these files in native code.
        List<String> ofSkia = List.of(
            "Data_jvmKt", "FontMgr", "Typeface_jvmKt", "skottie/Animation_jvmKt", "skottie/AnimationBuilder_jvmKt");
        for (String type : ofSkia) {
            allow("org/jetbrains/skia/" + type, onEntryWith("String", file("read")), "makeFromFile", "buildFromFile");
        }
        Edit database = onEntryWith("String", file("openDatabase"));
        require("android/database/sqlite/SQLiteDatabaseConfiguration", database, "<init>(");
        allow("androidx/sqlite/driver/bundled/BundledSQLiteDriver", database, "open(");
    }

    /** These answer from memory, with what was read before the preview began. */
    private void fileCaches() {
        require("java/lang/Package", onEntry(file("readManifest")), "getImplementation", "getSpecification");
        Edit missImage = afterCall(callOf("get(Ljava/lang/Object;)"), Hook.of(FileCaches.class, "miss"));
        require("sun/awt/SunToolkit", missImage, "getImageFromHash(");
        require("sun/net/www/protocol/jar/Handler", onExit(Hook.of(FileCaches.class, "reopenJar")), "openConnection(");
    }

    private void fileSystems() {
        for (String system : List.of("Unix", "Windows")) {
            String provider = "sun/nio/fs/" + system + "FileSystemProvider";
            require(provider, onEntry(file("openWithOptions"), 1, 2), "newByteChannel(", "newFileChannel(", "newAsync");
            require(provider, onEntry(file("write"), 1), "createDirectory(", "implDelete(", "move(", "createSymbolic");
            require(provider, onEntry(file("write"), 2), "copy(", "move(");
            require(provider, onEntryWith("Path", file("read")),
                "copy(", "checkAccess(", "exists(", "is", "readAttributes", "getFileAttributeView(",
                "readSymbolicLink(", "newDirectoryStream(");
            require("sun/nio/fs/" + system + "Path", onEntry(file("locate"), 0), "toAbsolutePath(", "toRealPath(");
        }
        require("java/nio/file/Files", onEntry(file("readTime"), 0), "readAttributes(");
    }

    private void machine() {
        require("java/lang/System", onEntry(machine("variable"), 0), "getenv(Ljava/lang/String;)");
        require("java/lang/System", onEntry(machine("allVariables")), "getenv()");
        require("java/lang/System", onEntry(machine("property"), 0), "getProperty(");
        require("java/lang/System", onEntry(machine("allProperties")), "getProperties(");
        require("java/lang/Runtime", onEntry(machine("nativeLibrary"), 1), "load0(", "loadLibrary0(");
        require("java/lang/ProcessImpl", onEntry(machine("process")), "start(");
        require("java/util/prefs/Preferences", onEntry(machine("preferences")), "userRoot(", "systemRoot(");
        require("java/net/InetAddress", onEntry(machine("address")), "getLocalHost(");
        require("java/net/NetworkInterface", onEntry(machine("address")), "getNetworkInter", "networkInter");
    }

    private void conventions() {
        require("java/lang/System", onExit(Hook.of(Conventions.class, "lineSeparator")), "lineSeparator(");
        require("java/io/File", onExit(Hook.of(Conventions.class, "sortedNames")), "normalizedList(");
        require("java/nio/file/Files", onExit(Hook.of(Conventions.class, "sortedEntries")), "newDirectoryStream(");
        if (!PathText.IS_NEEDED) return;
        for (String type : List.of("java/io/File", "sun/nio/fs/WindowsPath")) {
            require(type, onExit(Hook.of(PathText.class, "slashed")), "toString(");
        }
    }

    private void network() {
        Edit connect = onEntryWith("SocketAddress", Hook.of(Network.class, "connect"));
        require("java/net/InetAddress", onEntry(Hook.of(Network.class, "lookUp"), 0), "getAllByName(");
        require("java/net/Socket", connect, "connect(");
        require("sun/nio/ch/SocketChannelImpl", connect, "connect(", "blockingConnect(");
        require("sun/nio/ch/DatagramChannelImpl", connect, "connect(", "send(");
        require("sun/nio/ch/AsynchronousSocketChannelImpl", connect, "connect(");
        require("sun/net/spi/DefaultProxySelector", onExit(Hook.of(Network.class, "proxies"), 1), "select(");
        require("java/net/URL", onExit(Hook.of(RemoteFiles.class, "connection")), "openConnection(");
        allow("okhttp3/OkHttpClient", onExit(Hook.of(RemoteFiles.class, "interceptors"), 0), "interceptors(");
    }

    private void threads() {
        require("java/lang/Thread", onEntry(Hook.of(Threads.class, "starting"), 0), "start(");
        require("java/util/TimerThread", beforeCall(callOf("wait(J)"), Hook.of(Threads.class, "waiting")), ANY_METHOD);
        List<Edit> parking = List.of(
            beforeCall(callOf("unpark(Ljava/lang/Object;)"), Hook.of(Threads.class, "unparking")),
            beforeCall(callOf("park(ZJ)"), Hook.of(Threads.class, "parking")),
            afterCall(callOf("park(ZJ)"), Hook.of(Threads.class, "resumed")));
        for (Edit edit : parking) {
            require("java/util/concurrent/locks/LockSupport", edit, ANY_METHOD);
            // In newer JDKs this pool parks its threads itself.
            allow("java/util/concurrent/ForkJoinPool", edit, ANY_METHOD);
        }
    }

    private void androidResources() {
        String manager = "org/robolectric/res/android/CppAssetManager2";
        require(manager, onEntry(Hook.of(AndroidResources.class, "entry"), 1), "FindEntry(", "GetBag(");
        require(manager, onEntry(Hook.of(AndroidResources.class, "file"), 1), "OpenNonAsset(");
        require(manager, onEntry(Hook.of(AndroidResources.class, "asset"), 1), "Open(", "OpenDir(");
        // These cache by id, so only the first preview that asks would reach the tables.
        Edit byId = onEntryWith("int", Hook.of(AndroidResources.class, "cachedEntry"));
        require("android/animation/AnimatorInflater", byId, "loadAnimator(", "loadStateListAnimator(");
        allow("androidx/core/content/res/ResourcesCompat", byId, "getColorStateList(");
    }

    /** A reader that is not listed here is recorded as reading the whole file. */
    private void composeStrings() {
        List<String> readers = List.of(
            "JvmResourceReader", "ResourceReader_desktopKt$getPlatformResourceReader$1",
            "DefaultAndroidResourceReader", "ResourceReader_androidKt$getPlatformResourceReader$1");
        for (String reader : readers) {
            String type = "org/jetbrains/compose/resources/" + reader;
            String readPart = "readPart(Ljava/lang/String;JJ";
            allow(type, onEntry(Hook.of(ComposeStrings.class, "reading"), 1, 2, 4), readPart);
            allow(type, onExit(Hook.of(ComposeStrings.class, "done")), readPart);
        }
    }

    private static Hook file(String name) {
        return Hook.of(FileAccess.class, name);
    }

    private static Hook machine(String name) {
        return Hook.of(Machine.class, name);
    }

    void require(String type, Edit edit, String... methods) {
        byClass.computeIfAbsent(type, it -> new ArrayList<>()).add(new Patch(List.of(methods), edit, true));
    }

    /** For a class that has these methods only in some versions. */
    void allow(String type, Edit edit, String... methods) {
        byClass.computeIfAbsent(type, it -> new ArrayList<>()).add(new Patch(List.of(methods), edit, false));
    }
}
