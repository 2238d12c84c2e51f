package dev.composeproof.gradle.model

import groovy.json.JsonParserType
import groovy.json.JsonSlurper
import org.gradle.api.Project
import java.io.File

internal const val EXTENSION_NAME = "composeproof"
private const val SETTINGS_FILE = "composeproof.json"

/** The settings as far as Gradle needs them, to decide what to build. The engine validates them. */
internal class ModuleSettings(private val project: Project) {
    /** What the `composeproof {}` block sets. Read it only once the build script has run. */
    @Suppress("UNCHECKED_CAST")
    private val block: Map<String, Any>
        get() = project.extensions.findByName(EXTENSION_NAME)?.call("toMap") as Map<String, Any>? ?: emptyMap()

    /** From `-Pcomposeproof.<key>`, else the block, else the settings file. */
    fun text(key: String): String? =
        project.providers.gradleProperty("composeproof.$key").orNull ?: (block[key] ?: fromFile[key])?.toString()

    /** The engine reads the settings file itself, but cannot see a Gradle property. */
    fun forEngine(): Map<String, Any> = block + listOfNotNull(text("platform")?.let { "platform" to it })

    fun list(key: String): List<String> = ((block[key] ?: fromFile[key]) as? List<*>).orEmpty().map { it.toString() }

    /** The settings file, and the files that settings name. */
    fun files(): List<File> = (list("fallbackFonts") + SETTINGS_FILE).map(project.rootDir::resolve)

    private val fromFile: Map<*, *> by lazy {
        val file = project.layout.projectDirectory.file(project.rootDir.resolve(SETTINGS_FILE).path)
        val bytes = project.providers.fileContents(file).asBytes.orNull ?: return@lazy emptyMap<Any, Any>()
        val isUtf16 = bytes.take(2).toSet() == setOf(0xFE.toByte(), 0xFF.toByte())
        val text = bytes.toString(if (isUtf16) Charsets.UTF_16 else Charsets.UTF_8).removePrefix("\uFEFF")
        // A broken file is left for the engine to explain.
        val parsed = runCatching { JsonSlurper().setType(JsonParserType.LAX).parseText(text) }.getOrNull()
        parsed as? Map<*, *> ?: emptyMap<Any, Any>()
    }
}
