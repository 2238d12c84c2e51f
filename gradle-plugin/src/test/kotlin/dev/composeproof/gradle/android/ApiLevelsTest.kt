package dev.composeproof.gradle.android

import org.junit.Rule
import org.junit.rules.TemporaryFolder
import java.io.File
import kotlin.test.Test
import kotlin.test.assertEquals

class ApiLevelsTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private fun levelsIn(vararg files: Pair<String, String>): Set<Int> {
        for ((path, text) in files) temporary.root.resolve(path).apply { parentFile.mkdirs() }.writeText(text)
        return apiLevelsIn(temporary.root)
    }

    @Test
    fun `numbers and version codes are found`() {
        val source = "@Preview(apiLevel=29) @Preview(apiLevel = Build.VERSION_CODES.TIRAMISU) @Preview(apiLevel = S_V2)"

        assertEquals(setOf(29, 32, 33), levelsIn("main/Card.kt" to source))
    }

    @Test
    fun `a constant may be in another file`() {
        val levels = levelsIn(
            "main/Card.kt" to "@Preview(apiLevel = Levels.OLD) @Preview(apiLevel = NEW)",
            "debug/Levels.kt" to "const val OLD: Int = 30; const val NEW = VERSION_CODES.BAKLAVA; const val IDLE = 31",
        )

        assertEquals(setOf(30, 36), levels)
    }

    @Test
    fun `other names and other files are ignored`() {
        assertEquals(emptySet(), levelsIn("A.kt" to "myapiLevel = 30; apiLevel = unknown", "a.md" to "apiLevel = 31"))
    }

    @Test
    fun `the newest level needs JDK 21`() {
        assertEquals(listOf(29..35, 29..35, 29..36), listOf(17, 20, 21).map(Robolectric::apiLevelsOn))
    }

    @Test
    fun `an SDK jar's name gives its level`() {
        assertEquals(32, Robolectric.apiLevelOf(File("android-all-instrumented-12.1-robolectric-8229987-i7.jar")))
    }
}
