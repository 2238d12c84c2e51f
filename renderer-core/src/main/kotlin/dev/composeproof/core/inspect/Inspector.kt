package dev.composeproof.core.inspect

import androidx.compose.ui.semantics.SemanticsOwner
import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.Element

/** The semantics of the preview, a dialog or a popup, and where that window's corner is on the screen. */
class SemanticsWindow(val owner: SemanticsOwner, val left: Int = 0, val top: Int = 0)

/** Reads the semantics of a stage that is still open. */
internal class Inspector(private val windows: () -> List<SemanticsWindow>) {
    private var stitched: List<NodeSnapshot>? = null

    /** The semantics trees of the captured image. [shot] is its last screenshot. */
    fun roots(shot: Pixels): List<Element> =
        (stitched ?: snapshotWindows(Bounds(0, 0, shot.width, shot.height))).map { it.toElement() }

    /** Adds the semantics of one screenshot of a long capture, which is at [place] in the stitched image. */
    fun addStrip(place: Bounds, stitcher: SemanticsStitcher) {
        val snapshots = snapshotWindows(place)
        stitched = stitched?.let { stitcher.join(it, snapshots) } ?: snapshots
    }

    private fun snapshotWindows(place: Bounds): List<NodeSnapshot> = windows().map { window ->
        val placement = Placement(place.x + window.left, place.y + window.top, place)
        snapshotOf(window.owner.unmergedRootSemanticsNode, placement)
    }
}
