package dev.composeproof.gradle

import org.gradle.api.GradleException
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class SupportedVersionsTest {
    private fun refusalOf(version: String): String? = try {
        requireAtLeast("Gradle", version, oldest = "8.3")
        null
    } catch (refusal: GradleException) {
        refusal.message
    }

    @Test
    fun `versions are compared as numbers and without their suffix`() {
        for (version in listOf("8.3", "8.3-rc-1", "8.11.1", "10.0.0-alpha01")) assertNull(refusalOf(version))
    }

    @Test
    fun `an older version is refused by name`() {
        assertEquals("This build uses Gradle 8.2.1, and ComposeProof needs 8.3 or newer.", refusalOf("8.2.1"))
        assertEquals("This build uses Gradle 7.6, and ComposeProof needs 8.3 or newer.", refusalOf("7.6"))
    }
}
