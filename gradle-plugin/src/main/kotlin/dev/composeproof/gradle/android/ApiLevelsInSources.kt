package dev.composeproof.gradle.android

import org.gradle.api.file.DirectoryProperty
import org.gradle.api.provider.ValueSource
import org.gradle.api.provider.ValueSourceParameters
import java.io.File

private val ARGUMENT = Regex("""\bapiLevel\s*=\s*(?:\w+\.)*(\w+)""")
private val CONSTANT = Regex("""\bconst\s+val\s+(\w+)\s*(?::\s*Int\s*)?=\s*(?:\w+\.)*(\w+)""")
private val VERSION_CODES = listOf(
    "LOLLIPOP", "LOLLIPOP_MR1", "M", "N", "N_MR1", "O", "O_MR1", "P", "Q", "R", "S", "S_V2", "TIRAMISU",
    "UPSIDE_DOWN_CAKE", "VANILLA_ICE_CREAM", "BAKLAVA",
).zip(21..36).toMap()

/**
 * The API levels that a module's previews ask for, found by searching its sources. Gradle must know which SDK jars to
 * fetch before anything is compiled, and each is over 100 MB. If a level is missed, its preview fails with a message
 * that points to the `apiLevels` setting.
 */
abstract class ApiLevelsInSources : ValueSource<Set<Int>, ApiLevelsInSources.Parameters> {
    interface Parameters : ValueSourceParameters {
        val sourceDir: DirectoryProperty
    }

    override fun obtain(): Set<Int> = apiLevelsIn(parameters.sourceDir.get().asFile)
}

internal fun apiLevelsIn(sourceDir: File): Set<Int> {
    val files = sourceDir.walk().filter { it.isFile && it.extension == "kt" }
    fun matchesOf(pattern: Regex) = files.flatMap { pattern.findAll(it.readText()) }.map { it.groupValues }

    val arguments = matchesOf(ARGUMENT).map { it[1] }.toSet()
    if (arguments.isEmpty()) return emptySet()
    val constants = matchesOf(CONSTANT).associate { it[1] to it[2] }
    return arguments.mapNotNullTo(HashSet()) { argument ->
        val value = constants[argument] ?: argument
        value.toIntOrNull() ?: VERSION_CODES[value]
    }
}
