package dev.composeproof.gradle.model

import dev.composeproof.gradle.generated.SETTING_KEYS
import org.gradle.api.Project
import java.io.File

internal const val EXTENSION_NAME = "composeproof"
private const val SETTINGS_FILE = "composeproof.json"
private const val GOLDENS_DIR = "goldensDir"
private const val VERIFY_ON_CHECK = "verifyOnCheck"

/** src/lib/jsonc.ts has the same limit. */
private const val MAX_FILE_BYTES = 4 * 1024 * 1024

/** The keys that Gradle acts on. src/pipeline/model/gradle-view.ts lists them too. */
private val BUILD_KEYS = setOf(
    "platform", "variant", "screenshotTests", "apiLevel", "apiLevels", "fallbackFonts", "node", "nodeMirror",
    GOLDENS_DIR, VERIFY_ON_CHECK,
)

/**
 * The settings that Gradle needs to decide what to build, which happens before Node.js has been found. The engine
 * validates the file later, and refuses to run if Gradle read it differently.
 */
internal class ModuleSettings(private val project: Project) {
    /** What the `composeproof {}` block sets. Read it only once the build script has run. */
    @Suppress("UNCHECKED_CAST")
    private val block: Map<String, Any>
        get() = project.extensions.findByName(EXTENSION_NAME)?.call("toMap") as Map<String, Any>? ?: emptyMap()

    /** From `-Pcomposeproof.<key>`, else the block, else the settings file. */
    fun text(key: String): String? = overridden(key) ?: fromFile?.get(key)?.toString()

    fun list(key: String): List<String> = entries(key).map { it.toString() }

    /** Relative to the module's folder. */
    fun goldensDir(): String = text(GOLDENS_DIR) ?: DEFAULT_GOLDENS_DIR

    /** The levels that the settings name, but for the default. */
    fun apiLevels(): List<Int> {
        val rules = (entries("overrides") + entries("matrix")).filterIsInstance<Map<*, *>>()
        val ofRules = rules.flatMap { listOf(it["apiLevel"]) + (it["apiLevels"] as? List<*>).orEmpty() }
        return (entries("apiLevels") + ofRules).mapNotNull { it?.toString()?.toIntOrNull() }
    }

    /** True for an invalid file too, which may have meant to turn it on. The task then runs and reports the mistake. */
    fun verifiesOnCheck(): Boolean {
        overridden(VERIFY_ON_CHECK)?.let { return !it.equals("false", ignoreCase = true) }
        val file = fromFile ?: return true
        val hasUnknownKey = file.keys.any { it !in SETTING_KEYS }
        return hasUnknownKey || (file.containsKey(VERIFY_ON_CHECK) && file[VERIFY_ON_CHECK] != false)
    }

    /** The engine reads the settings file itself, but cannot see a Gradle property. */
    fun forEngine(): Map<String, Any> =
        block + listOf("platform", GOLDENS_DIR).mapNotNull { key -> text(key)?.let { key to it } }

    /** What Gradle took from the file, for the engine to compare with its own reading. */
    fun readFromFile(): Map<String, Any> =
        BUILD_KEYS.mapNotNull { key -> fromFile?.get(key)?.let { key to it } }.toMap()

    /** The settings file, and the files that settings name. */
    fun files(): List<File> = (list("fallbackFonts") + SETTINGS_FILE).map(project.rootDir::resolve)

    private fun entries(key: String): List<*> = ((block[key] ?: fromFile?.get(key)) as? List<*>).orEmpty()

    private fun overridden(key: String): String? =
        project.providers.gradleProperty("composeproof.$key").orNull ?: block[key]?.toString()

    /** Null when the file is there but cannot be read. */
    private val fromFile: Map<*, *>? by lazy {
        val file = project.layout.projectDirectory.file(project.rootDir.resolve(SETTINGS_FILE).path)
        if (file.asFile.length() > MAX_FILE_BYTES) return@lazy null
        val bytes = project.providers.fileContents(file).asBytes.orNull ?: return@lazy emptyMap<Any, Any>()
        val isUtf16 = bytes.take(2).toSet() == setOf(0xFE.toByte(), 0xFF.toByte())
        parseJsoncObject(bytes.toString(if (isUtf16) Charsets.UTF_16 else Charsets.UTF_8).removePrefix("\uFEFF"))
    }
}
