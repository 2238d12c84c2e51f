package dev.composeproof.core.compile

import dev.composeproof.core.generated.Declared
import dev.composeproof.core.scan.ClassPath
import dev.composeproof.core.testClassesDir
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

/** A change that these miss would leave other files compiled against the old declaration. */
class DeclarationsTest {
    /** Without the package's name, so that two packages can stand for two versions of one file. */
    private fun declarationsIn(name: String, folder: String = "fixtures/$name/"): List<Declared> =
        ClassPath(listOf(testClassesDir.resolve("fixtures/$name").path)).use { classes ->
            classes.all().flatMap(::declarationsOf).toList().map {
                it.copy(key = it.key.replace(folder, ""), owner = "", digest = it.digest.replace(folder, ""))
            }
        }

    private val before = declarationsIn("before")
    private val changed = (before - declarationsIn("after").toSet()).map { it.name }.toSet()

    private fun kindsOf(keyPart: String) =
        declarationsIn("kinds").filter { keyPart in it.key }.map { it.kind to it.name }.toSet()

    @Test
    fun `a change that callers depend on is seen`() {
        assertEquals(
            setOf("CHANGED_CONSTANT", "addedDefault", "renamedParameter", "madeNullable", "deprecated", "AddedMember"),
            changed,
        )
    }

    @Test
    fun `a changed body, default value or preview annotation is not seen`() {
        assertEquals(
            setOf("SAME_CONSTANT", "changedBody", "changedDefaultValue", "ChangedPreview", "ChangedMethodBody"),
            before.map { it.name }.toSet() - changed,
        )
    }

    @Test
    fun `what callers copy is marked as constant or inlined`() {
        assertEquals(setOf("plain" to "LIMIT", "constant" to "LIMIT"), kindsOf("LIMIT"))
        assertEquals(setOf("plain" to "twice", "inlined" to "twice"), kindsOf("twice"))
    }

    @Test
    fun `what can be used without its name has none`() {
        assertEquals(setOf("plain" to null), kindsOf(" plus "))
        assertEquals(setOf("plain" to "Circle", "plain" to null), kindsOf("Circle"))
    }

    @Test
    fun `a getter goes by the name of its property`() {
        assertEquals(setOf("plain" to "shapes"), kindsOf("getShapes"))
    }

    @Test
    fun `a digest names the classes of the signature, also in type arguments`() {
        val exposing = declarationsIn("kinds", "").filter { "fixtures/kinds/Circle" in it.digest }
        assertEquals(setOf("shapes", "Circle", "Shape"), exposing.map { it.name }.toSet())
    }

    @Test
    fun `private declarations are marked and Compose's lambdas left out`() {
        assertEquals(setOf("private" to "Hidden"), kindsOf("Hidden"))
        assertEquals(setOf("private" to "WithLambda"), kindsOf("WithLambda"))
        assertTrue(testClassesDir.resolve("fixtures/kinds/ComposableSingletons\$KindsKt.class").isFile)
        assertEquals(emptySet(), kindsOf("ComposableSingletons"))
    }
}
