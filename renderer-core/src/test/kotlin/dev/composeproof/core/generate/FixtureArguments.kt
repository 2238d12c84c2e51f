package dev.composeproof.core.generate

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.scanFixtures
import dev.composeproof.core.testClassLoader
import kotlin.test.assertFailsWith

/** The arguments that `--composable` and `--arg` give a function of `fixtures.arguments`. */
internal fun argumentsFor(composable: String, vararg written: Pair<String, String>): CallArguments {
    val function = scanFixtures("arguments") { copy(composableName = composable) }.functions.single()
    return argumentsOf(function.call, written.toMap(), provided = emptyMap(), testClassLoader)
}

internal fun valuesFor(composable: String, vararg written: Pair<String, String>): List<Any?> =
    argumentsFor(composable, *written).supplied.toSortedMap().values.map { it.value }

internal fun refusalFor(composable: String, vararg written: Pair<String, String>): String =
    assertFailsWith<PreviewRefused> { argumentsFor(composable, *written) }.message
