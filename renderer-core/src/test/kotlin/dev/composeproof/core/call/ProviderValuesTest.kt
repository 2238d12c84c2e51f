package dev.composeproof.core.call

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.generated.Provider
import dev.composeproof.core.testClassLoader
import fixtures.previews.Names
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

private class Counting private constructor(start: Int = 5) {
    val values = generateSequence(start) { it + 1 }
}

private class NeedsArgument(val values: Sequence<Int>)

private class WithSamples {
    companion object {
        const val SHORT = "Hi"
        val long = "Hello there"
        val broken: String get() = error("Broken sample")
        val number = 1
        var mutable = "Not a sample"
    }
}

class ProviderValuesTest {
    private inline fun <reified T> valuesOf(limit: Int? = null, sampleType: String? = null) =
        ProviderValues(Provider(T::class.java.name, limit, sampleType), testClassLoader)

    @Test
    fun `a provider gives its values and display names`() {
        assertEquals(listOf("first", "", ""), valuesOf<Names>().displayNames(maxValues = 10))
        assertEquals("Cy", valuesOf<Names>().valueAt(2))
    }

    @Test
    fun `the smaller of the two limits ends an endless provider`() {
        assertEquals(2, valuesOf<Counting>(limit = 2).displayNames(maxValues = 4).size)
        assertEquals(4, valuesOf<Counting>(limit = 9).displayNames(maxValues = 4).size)
    }

    @Test
    fun `a private constructor is called with its defaults`() {
        assertEquals(6, valuesOf<Counting>().valueAt(1))
    }

    @Test
    fun `a missing value is refused`() {
        assertEquals(
            "fixtures.previews.Names no longer has a value at index 3; its values must be stable.",
            assertFailsWith<PreviewRefused> { valuesOf<Names>().valueAt(3) }.message,
        )
    }

    @Test
    fun `a constructor that needs arguments is refused`() {
        assertEquals(
            "dev.composeproof.core.call.NeedsArgument needs a constructor that takes no arguments.",
            assertFailsWith<PreviewRefused> { valuesOf<NeedsArgument>().valueAt(0) }.message,
        )
    }

    @Test
    fun `samples are the vals that fit, by name, and one that throws fails alone`() {
        val samples = valuesOf<WithSamples>(sampleType = "kotlin.CharSequence")

        assertEquals(listOf("SHORT", "broken", "long"), samples.displayNames(maxValues = 10))
        assertEquals(listOf("Hi", "Hello there"), listOf(0, 2).map(samples::valueAt))
        assertEquals("Broken sample", assertFailsWith<IllegalStateException> { samples.valueAt(1) }.message)
    }
}
