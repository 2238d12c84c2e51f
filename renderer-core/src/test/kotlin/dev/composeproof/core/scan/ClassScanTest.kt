package dev.composeproof.core.scan

import dev.composeproof.core.generated.Argument
import dev.composeproof.core.generated.Call
import dev.composeproof.core.generated.CompiledFunction
import dev.composeproof.core.generated.Declaration
import dev.composeproof.core.generated.OptionAnnotation
import dev.composeproof.core.generated.Parameter
import dev.composeproof.core.generated.PreviewParams
import dev.composeproof.core.generated.Provider
import dev.composeproof.core.generated.ScanRequest
import dev.composeproof.core.scanFixtures
import dev.composeproof.core.testClassesDir
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

private const val FILE_CLASS = "fixtures.previews.PreviewsKt"

class ClassScanTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private fun find(name: String, change: ScanRequest.() -> ScanRequest = { this }): CompiledFunction =
        scanFixtures("previews", change).functions.single { it.declaration.name == name }

    @Test
    fun `it finds each preview once and in a stable order`() {
        assertEquals(
            listOf("Card", "Cyclic", "Extension", "Greeting", "Themed", "notComposable", "Renamed", "Home"),
            scanFixtures("previews").functions.map { it.declaration.name },
        )
    }

    @Test
    fun `a preview has its declaration, its call and the arguments that were written`() {
        val expected = CompiledFunction(
            Declaration("fixtures.previews", "Previews.kt", emptyList(), "Card", emptyList()),
            Call(FILE_CLASS, "Card", "(Landroidx/compose/runtime/Composer;I)V", emptyList()),
            listOf(PreviewParams(name = "Wide", widthDp = 320, fontScale = 1.15, backgroundColor = 0xFF112233)),
            options = emptyList(),
            annotationNames = emptyList(),
            composable = true,
            needsReceiver = false,
        )

        assertEquals(expected, find("Card").copy(annotationNames = emptyList()))
        assertContains(find("Card").annotationNames, "androidx.compose.runtime.Composable")
    }

    @Test
    fun `a multipreview from a library is expanded`() {
        assertEquals(listOf("own", "light", "dark"), find("Themed").previews.map { it.name })
    }

    @Test
    fun `multipreviews that include each other are expanded once`() {
        assertEquals(listOf("ping", "pong"), find("Cyclic").previews.map { it.name })
    }

    @Test
    fun `a renamed function is called by its JVM name`() {
        assertEquals("onTheJvm", find("Renamed").call.methodName)
    }

    @Test
    fun `a member names its owner`() {
        assertEquals(listOf("Screens"), find("Home").declaration.owners)
    }

    @Test
    fun `parameters have their providers and defaults`() {
        val greeting = find("Greeting")

        assertEquals(
            listOf(Parameter("name", "String", "Names"), Parameter("onClick", "Function")),
            greeting.declaration.parameters,
        )
        assertEquals(
            listOf(
                Argument("name", hasDefault = false, "kotlin.String", Provider("fixtures.previews.Names", limit = 2)),
                Argument("onClick", hasDefault = true, "kotlin.Function0"),
            ),
            greeting.call.arguments,
        )
    }

    @Test
    fun `previews that cannot be called are marked`() {
        assertTrue(find("Extension").needsReceiver)
        assertFalse(find("notComposable").composable)
    }

    @Test
    fun `an annotation around a matrix overrides its arguments`() {
        assertEquals(
            listOf(OptionAnnotation("PreviewMatrix", mapOf("devices" to listOf("TABLET"), "locale" to "de"))),
            find("Matrix") { copy(optionNames = listOf("PreviewMatrix")) }.options,
        )
    }

    @Test
    fun `a function that only the source marks is found by name`() {
        assertEquals(emptyList(), find("Unmarked") { copy(sourceOnlyNames = listOf("Unmarked")) }.previews)
    }

    @Test
    fun `a requested composable becomes a preview with generated arguments`() {
        val unmarked = find("Unmarked") { copy(composableName = "previews.Unmarked") }

        assertEquals(listOf(PreviewParams()), unmarked.previews)
        assertEquals(listOf(true, null), unmarked.call.arguments.map { it.generated })
    }

    @Test
    fun `a requested name matches only whole parts`() {
        assertEquals(scanFixtures("previews"), scanFixtures("previews") { copy(composableName = "marked") })
    }

    @Test
    fun `a wrapper must exist and take content`() {
        fun lookUp(name: String) = scanFixtures("previews") { copy(wrapperName = "fixtures.library.$name") }
            .run { wrapper?.methodName to wrapperNameExists }

        assertEquals("Theme" to true, lookUp("Theme"))
        assertEquals(null to true, lookUp("Label"))
        assertEquals(null to false, lookUp("Absent"))
    }

    @Test
    fun `a jar from a future Java version is read like a folder`() {
        val jar = temporary.newFile("previews.jar")
        ZipOutputStream(jar.outputStream()).use { zip ->
            for (file in testClassesDir.resolve("fixtures/previews").walk().filter { it.isFile }) {
                val majorVersionOffset = 7
                zip.putNextEntry(ZipEntry("fixtures/previews/${file.name}"))
                zip.write(file.readBytes().apply { set(majorVersionOffset, 120) })
            }
        }

        assertEquals(scanFixtures("previews"), scanFixtures("previews") { copy(classes = listOf(jar.path)) })
    }
}
