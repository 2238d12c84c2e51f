package dev.composeproof.core.generate

import fixtures.arguments.Line
import fixtures.arguments.Money
import fixtures.arguments.Order
import fixtures.arguments.OrderId
import fixtures.arguments.Page
import fixtures.arguments.Status
import kotlin.test.Test
import kotlin.test.assertEquals

/** What `--arg` does. */
class GivenValuesTest {
    private fun order(vararg written: Pair<String, String>) = valuesFor("OrderCard", *written).single() as Order

    @Test
    fun `a path changes only its own value`() {
        val lines = listOf(Line("Meadow", 2), Line("Tea", 3), Line("Willow", 4))

        assertEquals(
            order().copy(id = OrderId(7), lines = lines),
            order("order.id" to "7", "order.lines[1].label" to "Tea"),
        )
    }

    @Test
    fun `a number sets the size of a list`() {
        assertEquals(listOf(Line("Meadow", 2)), order("order.lines" to "1").lines)
    }

    @Test
    fun `JSON sets several parts and a direct path wins over it`() {
        val json = """{"customer": "Ada", "note": null, "lines": [{"label": "Tea"}]}"""

        assertEquals(
            Order(OrderId(23907), "Bo", listOf(Line("Tea", 2)), note = null),
            order("order" to json, "order.customer" to "Bo"),
        )
    }

    @Test
    fun `an enum ignores case and a map takes a JSON object`() {
        val (statuses, _, counts) = valuesFor("Lists", "statuses" to """["paid"]""", "counts" to """{"a": 1}""")

        assertEquals(listOf(Status.PAID), statuses)
        assertEquals(mapOf("a" to 1), counts)
    }

    @Test
    fun `a provided value is copied with the change`() {
        val prices = valuesFor("Lists", "prices" to "2", "prices[1].currency" to "USD")[1]

        assertEquals(listOf(Money(100, "EUR"), Money(200, "USD")), prices)
    }

    @Test
    fun `a subclass is chosen by its name, its property or a JSON type`() {
        assertEquals(listOf(Page.Loading), valuesFor("Screen", "state" to "Loading"))
        assertEquals(listOf(Page.Failed("Offline")), valuesFor("Screen", "state.reason" to "Offline"))
        assertEquals(listOf(Page.Loading), valuesFor("Screen", "state" to """{"type": "Loading"}"""))
    }

    @Test
    fun `null is a word unless the type is nullable and it is not quoted`() {
        assertEquals(listOf("null", null), valuesFor("Texts", "required" to "null", "optional" to "null"))
        assertEquals("null", valuesFor("Texts", "optional" to "\"null\"")[1])
    }

    @Test
    fun `only the default that is given is replaced`() {
        val supplied = argumentsFor("Defaults", "title" to "Bye").supplied

        assertEquals(mapOf(2 to "Bye"), supplied.mapValues { it.value.value })
    }

    @Test
    fun `the report says where each value came from`() {
        val infos = argumentsFor("OrderCard", "order.lines" to "0").infos.orEmpty()

        assertEquals(
            listOf(
                "order: object null generated",
                "order.id: integer 23907 generated",
                "order.customer: text Tomás Rivera generated",
                "order.lines: list 0 given",
                "order.note: text none default",
            ),
            infos.map { "${it.name}: ${it.kind} ${it.value} ${it.source}" },
        )
    }

    @Test
    fun `a value outside its range is refused`() {
        assertEquals(
            "--arg count: it takes a whole number from 10 to 12, not \"13\".\n" +
                "The parameters of Limited are: count: Int, value: Float, label: String.",
            refusalFor("Limited", "count" to "13"),
        )
    }

    @Test
    fun `an unknown path lists the parts of its parent`() {
        assertEquals(
            "--arg order.lines[0].price: there is no such value.\n" +
                "The parts of order.lines[0] are: order.lines[0].label: String, order.lines[0].quantity: Int.",
            refusalFor("OrderCard", "order.lines[0].price" to "1"),
        )
    }

    @Test
    fun `an index beyond the list is refused`() {
        assertEquals(
            "--arg statuses[3]: there is no such value.\nThe parts of statuses, which is now 3, are: " +
                "statuses[0]: Status, statuses[1]: Status, statuses[2]: Status.",
            refusalFor("Lists", "statuses[3]" to "NEW"),
        )
    }
}
