package dev.composeproof.android

import android.provider.MediaStore
import org.robolectric.Robolectric
import org.robolectric.Shadows
import org.robolectric.fakes.FakeMediaProvider
import org.robolectric.shadow.api.Shadow
import org.robolectric.shadows.ShadowInstrumentation
import java.lang.invoke.MethodHandle
import java.lang.invoke.MethodHandles
import java.lang.invoke.MethodType.methodType
import java.lang.reflect.Modifier

/**
 * What an app can leave with the system: settings, the clipboard, notifications, receivers and the like. Robolectric
 * resets it only between tests, and all of a module's previews run in one test.
 */
internal object SystemServices {
    /** These are reset, as is every class whose name ends in `Manager`. */
    private val ALSO_RESET = listOf(
        "AudioSystem", "BluetoothAdapter", "ContentResolver", "Dialog", "AlertDialog", "Log", "MediaRouter",
        "NfcAdapter", "PendingIntent", "Settings", "SystemServiceRegistry", "TextToSpeech", "Vibrator", "WebView",
    )

    /** These hold the installed app, its resources and its display, which the next preview still needs. */
    private val NEVER_RESET = listOf(
        "AssetManager",
        "DisplayManager",
        "PackageManager",
        "ApplicationPackageManager",
        "ResourcesManager",
        "ServiceManager",
        "WindowManager",
    )

    private val RESETTER_NAMES = listOf("reset", "resetCookies")

    private val findLoadedClass =
        ClassLoader::class.java.getDeclaredMethod("findLoadedClass", String::class.java).apply { isAccessible = true }
    private val services = Shadows().shadows.map { (type, shadow) -> Service(type, shadow) }.filter { it.isReset }
    private val intentRecords = ShadowInstrumentation::class.java.declaredFields
        .filterNot { Modifier.isStatic(it.modifiers) }
        .onEach { it.isAccessible = true }
    private var mediaProvider: FakeMediaProvider? = null

    private class Service(canonicalName: String, private val shadowName: String) {
        private val names = canonicalName.split('.').partition { it.first().isLowerCase() }
        private val outerName = names.second.first()
        private val binaryName = names.first.joinToString(".") + "." + names.second.joinToString("$")

        /** It is looked up by name, since listing a shadow's methods would load types of newer API levels. */
        private val resetter: MethodHandle? by lazy {
            val shadow = loaded(shadowName)
            RESETTER_NAMES.firstNotNullOfOrNull { name ->
                runCatching { MethodHandles.publicLookup().findStatic(shadow, name, methodType(Void.TYPE)) }.getOrNull()
            }
        }

        val isReset: Boolean
            get() = outerName in ALSO_RESET || (outerName.endsWith("Manager") && outerName !in NEVER_RESET)

        private var isLoaded = false

        /** One that was never loaded has nothing to reset, and loading them all would slow every start. */
        fun reset() {
            isLoaded = isLoaded || (loaded(shadowName) != null && loaded(binaryName) != null)
            if (isLoaded) resetter?.invokeWithArguments()
        }
    }

    fun reset() {
        services.forEach(Service::reset)
        forgetIntents()
        // Resetting the content resolver has dropped all providers, also the one that Robolectric starts with.
        mediaProvider?.shutdown()
        mediaProvider = Robolectric.setupContentProvider(FakeMediaProvider::class.java, MediaStore.AUTHORITY)
    }

    private fun loaded(name: String) = findLoadedClass.invoke(Shadows::class.java.classLoader, name) as Class<*>?

    /** Receivers, sticky broadcasts, and the services and activities that were started. */
    private fun forgetIntents() {
        val instrumentation = Shadow.extract<ShadowInstrumentation>(ShadowInstrumentation.getInstrumentation())
        for (field in intentRecords) {
            when (val records = field.get(instrumentation)) {
                is MutableCollection<*> -> records.clear()
                is MutableMap<*, *> -> records.clear()
            }
        }
    }
}
