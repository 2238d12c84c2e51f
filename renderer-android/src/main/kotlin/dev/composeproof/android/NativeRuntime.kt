package dev.composeproof.android

import android.graphics.Typeface
import android.os.Build
import android.text.Hyphenator
import dev.composeproof.android.host.SystemFonts
import dev.composeproof.android.host.UnpackedJar
import dev.composeproof.android.host.newScratchFolder
import org.robolectric.nativeruntime.DefaultNativeRuntimeLoader
import org.robolectric.util.OsUtil
import java.io.File
import java.util.Locale

/**
 * Loads Android's native graphics from files that are unpacked once, where Robolectric's loader would unpack them for
 * each JVM. It is registered as a service. The properties are those that the native library reads.
 */
class NativeRuntime : DefaultNativeRuntimeLoader() {
    /** From API level 35, each SDK has a library of its own. The earlier ones share one. */
    private val hasOwnLibrary = Build.VERSION.SDK_INT >= Build.VERSION_CODES.VANILLA_ICE_CREAM

    @Synchronized
    override fun ensureLoaded() {
        if (loaded.get()) return
        val library = libraryPath()
        // Robolectric says which systems it supports.
        val libraryUrl = javaClass.classLoader.getResource(library) ?: return super.ensureLoaded()
        loaded.set(true)

        val hyphenation = unpackHyphenation()
        val folder = UnpackedJar.of(libraryUrl).use { jar ->
            val unicodeData = ICU_VERSIONS.map { "icu/icudt${it}l.dat" }.single(jar::has)
            jar.unpack(listOf(library, unicodeData)).also {
                System.setProperty("icu.data.path", it.resolve(unicodeData).path)
            }
        }
        System.setProperty("icu.locale.default", Locale.getDefault().toLanguageTag())
        System.setProperty("robolectric.nativeruntime.fontdir", SystemFonts.awaitFolder().path + File.separator)
        if (hasOwnLibrary) {
            loadOwn(folder.resolve(library), hyphenation)
        } else {
            loadShared(folder.resolve(library), hyphenation)
        }
        Hyphenator.init()
    }

    private fun loadOwn(library: File, hyphenation: File) {
        System.setProperty("core_native_classes", coreClassNatives.joinToString(","))
        System.setProperty("graphics_native_classes", graphicsNatives.joinToString(","))
        System.setProperty("method_binding_format", METHOD_BINDING_FORMAT)
        load(library)
        invokeDeferredStaticInitializers()
        setNativeSystemProperty("ro.hyphen.data.dir", hyphenation.path)
        Typeface.loadPreinstalledSystemFontMap()
    }

    private fun loadShared(library: File, hyphenation: File) {
        load(library)
        System.setProperty("hyphen.data.dir", hyphenation.path)
    }

    private fun load(library: File) {
        try {
            System.load(library.path)
        } catch (_: UnsatisfiedLinkError) {
            // Some systems run no code from a home folder.
            System.load(library.copyTo(newScratchFolder("native").resolve(library.name)).path)
        }
    }

    private fun unpackHyphenation(): File =
        UnpackedJar.of(checkNotNull(javaClass.classLoader.getResource(HYPHENATION))).use { jar ->
            jar.unpack(jar.namesIn(HYPHENATION)).resolve(HYPHENATION)
        }

    private fun libraryPath(): String {
        val system = when {
            OsUtil.isWindows() -> "windows"
            OsUtil.isMac() -> "mac"
            else -> System.getProperty("os.name").lowercase()
        }
        val processor = System.getProperty("os.arch").replace("amd64", "x86_64")
        return "native/$system/$processor/${libraryName()}"
    }

    private companion object {
        const val HYPHENATION = "hyphen-data/"

        /** Trying each is quicker than listing a jar that holds all of Android. */
        val ICU_VERSIONS = 60..99
    }
}
