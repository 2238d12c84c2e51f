package dev.composeproof.gradle.model

import dev.composeproof.gradle.fake
import org.gradle.api.artifacts.component.ModuleComponentIdentifier
import org.gradle.api.artifacts.component.ProjectComponentIdentifier
import kotlin.test.Test
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class ResolutionTest {
    private fun isStable(group: String) = isStableLibrary(fake<ModuleComponentIdentifier>("getGroup" to group))

    @Test
    fun `AndroidX and Kotlin stay loaded across edits`() {
        for (group in listOf("androidx.compose.ui", "org.jetbrains", "org.jetbrains.kotlinx")) {
            assertTrue(isStable(group), group)
        }
    }

    @Test
    fun `Compose Resources, other libraries and modules are reloaded`() {
        for (group in listOf("org.jetbrains.compose.components", "androidxtra", "io.coil-kt")) {
            assertFalse(isStable(group), group)
        }
        assertFalse(isStableLibrary(fake<ProjectComponentIdentifier>()))
    }
}
