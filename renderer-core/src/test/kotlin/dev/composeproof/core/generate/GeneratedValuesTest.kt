package dev.composeproof.core.generate

import androidx.compose.runtime.State
import fixtures.arguments.Line
import fixtures.arguments.Money
import fixtures.arguments.Order
import fixtures.arguments.OrderId
import fixtures.arguments.Page
import fixtures.arguments.Status
import fixtures.arguments.Tree
import kotlin.test.Test
import kotlin.test.assertEquals

/** Users commit goldens of these values, so they must never change. */
class GeneratedValuesTest {
    @Test
    fun `a class is built from its constructor and keeps its defaults`() {
        val lines = listOf(Line("Meadow", 2), Line("Ember", 3), Line("Willow", 4))

        assertEquals(listOf(Order(OrderId(23907), "Tomás Rivera", lines, note = "none")), valuesFor("OrderCard"))
    }

    @Test
    fun `a sealed type takes the subclass that shows content`() {
        assertEquals(listOf(Page.Ready("Reading list")), valuesFor("Screen"))
    }

    @Test
    fun `enum entries take turns in a list`() {
        assertEquals(listOf(Status.NEW, Status.PAID, Status.NEW), valuesFor("Lists")[0])
    }

    @Test
    fun `a Generate function supplies its type and gets the index`() {
        assertEquals(listOf(100, 200, 300).map { Money(it, "EUR") }, valuesFor("Lists")[1])
    }

    @Test
    fun `a state and a lambda hold a generated value`() {
        val (title, label) = valuesFor("Holders")

        assertEquals("Weekly plan", (title as State<*>).value)
        assertEquals("Cedar", (label as Function0<*>).invoke())
    }

    @Test
    fun `values fit their annotations`() {
        assertEquals(listOf<Any>(11, 0.0495f, "Cedar Ce"), valuesFor("Limited"))
    }

    @Test
    fun `a recursive type ends in nulls and empty lists`() {
        val leaf = Tree(emptyList(), null)

        assertEquals(listOf(Tree(List(3) { leaf }, leaf)), valuesFor("Recursive"))
    }

    @Test
    fun `constant defaults are reported but not passed`() {
        val arguments = argumentsFor("Defaults")

        assertEquals(emptyMap(), arguments.supplied)
        assertEquals(
            listOf("count=300 default", "isOpen=true default", "title=Hi default", "status=PAID default"),
            arguments.infos?.map { "${it.name}=${it.value} ${it.source}" },
        )
    }

    @Test
    fun `a type that cannot be generated is refused with the reason`() {
        val fix = "Give it a default value, or write a function that is marked @Generate and returns that type."
        val reasons = mapOf(
            "Endless" to "loop.next.next, of type Loop: it holds itself, with no null or empty collection to end it",
            "Checked" to "strict, of type Strict: its constructor threw java.lang.IllegalArgumentException: Too few",
            "Loaded" to "repository, of type Repository: it is an interface whose methods return values",
            "Icon" to "icon, of type Int: a made-up @DrawableRes names no resource",
        )

        for ((composable, reason) in reasons) assertEquals("Cannot generate $reason. $fix", refusalFor(composable))
    }
}
