package dev.composeproof.gradle.android

import kotlin.test.Test
import kotlin.test.assertEquals

class VariantChoiceTest {
    private val buildTypes = mapOf(
        "debug" to "debug",
        "freeDebug" to "debug",
        "paidDebug" to "debug",
        "freeRelease" to "release",
    )

    private fun candidatesFor(wanted: String?): Set<String> =
        buildTypes.filter { (name, buildType) -> VariantChoice(":app", wanted).isCandidate(name, buildType) }.keys

    @Test
    fun `with no setting every debug variant is a candidate`() {
        assertEquals(setOf("debug", "freeDebug", "paidDebug"), candidatesFor(null))
    }

    @Test
    fun `a variant with fewer flavours can serve the wanted one`() {
        assertEquals(setOf("debug", "freeDebug"), candidatesFor("freeDebug"))
        assertEquals(setOf("freeRelease"), candidatesFor("demoFreeRelease"))
    }
}
