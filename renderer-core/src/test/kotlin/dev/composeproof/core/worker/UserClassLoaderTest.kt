package dev.composeproof.core.worker

import dev.composeproof.core.testClassLoader
import dev.composeproof.core.testClassesDir
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

/** The engine reuses a cached image only if these flags say that the preview read nothing else. */
class UserClassLoaderTest {
    private fun loaderUnder(parent: ClassLoader) = UserClassLoader(listOf(testClassesDir.path), parent)

    private fun flagsAfterLoading(vararg names: String): Map<String, Boolean> =
        loaderUnder(ClassLoader.getPlatformClassLoader()).use { loader ->
            for (name in names) loader.loadClass("fixtures.access.$name")
            mapOf("files" to loader.mayReadFiles, "varies" to loader.mayVary)
        }

    @Test
    fun `a pure class sets no flag`() {
        assertEquals(mapOf("files" to false, "varies" to false), flagsAfterLoading("Pure"))
    }

    @Test
    fun `the clock and the environment may vary`() {
        assertEquals(mapOf("files" to false, "varies" to true), flagsAfterLoading("ReadsClock", "Pure"))
        assertEquals(mapOf("files" to false, "varies" to true), flagsAfterLoading("ReadsEnvironment"))
    }

    @Test
    fun `reading a file sets both flags`() {
        assertEquals(mapOf("files" to true, "varies" to true), flagsAfterLoading("ReadsClock", "ReadsFile"))
    }

    @Test
    fun `classes that cannot be checked are assumed to read anything`() {
        val loader = UserClassLoader(emptyList(), testClassLoader)

        assertEquals(listOf(true, true), listOf(loader.mayReadFiles, loader.mayVary))
    }

    @Test
    fun `the user's copy of a library class is refused`() {
        val name = "androidx.compose.ui.tooling.preview.Preview"

        val error = assertFailsWith<LinkageError> { loaderUnder(testClassLoader).use { it.loadClass(name) } }

        assertEquals("$name replaces a class of a library.", error.message)
    }
}
