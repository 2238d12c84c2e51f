package dev.composeproof.android.host

import dev.composeproof.core.generated.StartRequest
import java.io.File
import java.util.Properties

/** The paths of the resources that AGP packaged for a module, as the properties that Robolectric expects. */
internal object PackagedResources {
    private const val CONFIG = "com/android/tools/test_config.properties"
    private const val APK = "android_resource_apk"
    private const val FEATURE_APK = "feature_resource_apk"
    private val PATH_KEYS = listOf("android_merged_manifest", "android_merged_assets", APK, FEATURE_APK)

    private var latest: Pair<StartRequest, Properties>? = null

    /** Cached, since Robolectric asks several times for each test. */
    fun of(start: StartRequest): Properties {
        val known = latest?.takeIf { it.first === start } ?: (start to read(start))
        latest = known
        return known.second
    }

    /** Null unless the module is a dynamic feature. */
    fun ofFeature(start: StartRequest): String? = of(start).getProperty(FEATURE_APK)

    /**
     * Copies the files for each start, since Robolectric caches them by path and a build may overwrite the originals.
     */
    private fun read(start: StartRequest): Properties {
        val config = start.moduleClasspath?.map { File(it, CONFIG) }?.find(File::isFile)?.toURI()?.toURL()
            ?: checkNotNull(javaClass.classLoader.getResource(CONFIG)) { "AGP packaged no resources for this module." }
        val properties = Properties().apply { config.openStream().use(::load) }
        // Robolectric starts only from a base APK.
        start.baseResources?.let { properties.setProperty(FEATURE_APK, properties.setProperty(APK, it) as String) }
        val copies = newScratchFolder("resources")
        for (key in PATH_KEYS) {
            // These paths are relative to the module's folder, which is not the working directory of a shared JVM.
            val file = File(start.moduleDir).resolve(properties.getProperty(key) ?: continue)
            properties.setProperty(key, (if (file.isFile) file.copyTo(copies.resolve(file.name)) else file).path)
        }
        return properties
    }
}
