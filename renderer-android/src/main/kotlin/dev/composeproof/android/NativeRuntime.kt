package dev.composeproof.android

import dev.composeproof.android.host.SystemFonts
import org.robolectric.nativeruntime.DefaultNativeRuntimeLoader
import org.robolectric.util.TempDirectory
import java.net.URL

/** Robolectric's native graphics loader, changed to leave the fonts to [SystemFonts]. It is registered as a service. */
class NativeRuntime : DefaultNativeRuntimeLoader() {
    @Synchronized
    override fun ensureLoaded() {
        if (loaded.get()) return
        val thread = Thread.currentThread()
        val original = thread.contextClassLoader
        // Hides the fonts folder, since Robolectric copies the fonts only if it finds that.
        thread.contextClassLoader = object : ClassLoader(original) {
            override fun getResource(name: String): URL? =
                if (name == SystemFonts.FOLDER) null else original.getResource(name)
        }
        try {
            super.ensureLoaded()
        } finally {
            thread.contextClassLoader = original
        }
    }

    override fun maybeCopyExtraResources(dir: TempDirectory) = SystemFonts.await()
}
