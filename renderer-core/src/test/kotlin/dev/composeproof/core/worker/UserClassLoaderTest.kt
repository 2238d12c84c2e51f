package dev.composeproof.core.worker

import dev.composeproof.agent.Places
import dev.composeproof.agent.Recording
import dev.composeproof.core.testClassLoader
import dev.composeproof.core.testClassesDir
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertNotSame

class UserClassLoaderTest {
    private val classpath = UserClasspath(listOf(testClassesDir.path), ClassLoader.getPlatformClassLoader())

    private fun namesReadBy(work: (ClassLoader) -> Unit): List<String> {
        val recording = Recording.begin(Places(testClassesDir.toPath(), emptyList(), emptyList()), null)
        runCatching { UserClassLoader(classpath).use(work) }
        return recording.end().filter { it.kind() == "classpath" }.map { it.name() }
    }

    @Test
    fun `every loader records the classes that it defines, and not those of its parent`() {
        repeat(2) {
            assertEquals(listOf("fixtures/access/Pure.class"), namesReadBy { it.loadClass("fixtures.access.Pure") })
        }
    }

    @Test
    fun `the supertypes that the JVM loads meanwhile are recorded`() {
        val names = namesReadBy { it.loadClass("fixtures.access.Derived") }

        assertEquals(listOf("Derived", "Marked", "Pure").map { "fixtures/access/$it.class" }, names.sorted())
    }

    @Test
    fun `names that are not there are recorded too`() {
        assertEquals(listOf("no/Such.class"), namesReadBy { it.loadClass("no.Such") })
        assertEquals(listOf("a.txt"), namesReadBy { it.getResource("a.txt") })
        assertEquals(listOf("b.txt"), namesReadBy { it.getResourceAsStream("b.txt") })
        assertEquals(listOf("c.txt"), namesReadBy { it.getResources("c.txt") })
    }

    @Test
    fun `two loaders share no class of the user's`() {
        val (first, second) = List(2) { UserClassLoader(classpath).loadClass("fixtures.access.Pure") }

        assertNotSame(first, second)
    }

    @Test
    fun `the user's copy of a library class is refused`() {
        val name = "androidx.compose.ui.tooling.preview.Preview"
        val loader = UserClassLoader(UserClasspath(listOf(testClassesDir.path), testClassLoader))

        val error = assertFailsWith<LinkageError> { loader.use { it.loadClass(name) } }

        assertEquals("$name replaces a class of a library.", error.message)
    }
}
