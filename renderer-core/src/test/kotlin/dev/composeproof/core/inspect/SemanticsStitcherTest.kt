package dev.composeproof.core.inspect

import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.Element
import kotlin.test.Test
import kotlin.test.assertEquals

class SemanticsStitcherTest {
    private val stitcher = SemanticsStitcher(seam = 50, horizontal = false)

    private fun rows(top: Int, height: Int) = Bounds(0, top, 10, height)

    private fun node(bounds: Bounds, fullBounds: Bounds? = null, id: Int = 1, vararg children: NodeSnapshot) =
        NodeSnapshot(id, Element(bounds, fullBounds, children = emptyList()), children.toList())

    private fun join(earlier: NodeSnapshot, later: NodeSnapshot) = stitcher.join(listOf(earlier), listOf(later))

    @Test
    fun `a node that scrolled is the union of its visible parts`() {
        val whole = rows(80, 40)

        assertEquals(listOf(node(rows(80, 30), whole)), join(node(rows(80, 20), whole), node(rows(90, 20), whole)))
        assertEquals(listOf(node(whole)), join(node(rows(80, 20), whole), node(rows(100, 20), whole)))
    }

    @Test
    fun `a top bar keeps its first position`() {
        assertEquals(listOf(node(rows(0, 50))), join(node(rows(0, 50)), node(rows(25, 50))))
    }

    @Test
    fun `a bottom bar takes its last position`() {
        assertEquals(listOf(node(rows(75, 10))), join(node(rows(50, 10)), node(rows(75, 10))))
    }

    @Test
    fun `a container across the seam grows and gains the new children`() {
        val first = node(rows(0, 30), id = 2)
        val last = node(rows(100, 25), id = 3)

        assertEquals(
            listOf(node(rows(0, 125), null, 1, first, last)),
            join(node(rows(0, 100), null, 1, first), node(rows(25, 100), null, 1, last)),
        )
    }
}
