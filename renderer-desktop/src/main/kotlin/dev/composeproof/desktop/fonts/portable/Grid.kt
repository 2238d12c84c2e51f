package dev.composeproof.desktop.fonts.portable

import kotlin.math.floor

/** Rounds sizes and positions, so that the last bits, in which systems and CPUs differ, do not reach a pixel. */
internal object Grid {
    /** FreeType rounds a size to 64ths of a pixel, and the others do not. See also `layout-font.ts`. */
    private const val SIZE_STEPS = 32f
    private const val POSITION_STEPS = 64f

    /** Smaller text is meant for a canvas that is scaled up, where any rounding would show. */
    private const val SMALLEST_ROUNDED_SIZE = 4f

    fun size(size: Float): Float =
        if (size < SMALLEST_ROUNDED_SIZE) size else floor(size * SIZE_STEPS + 0.5f) / SIZE_STEPS

    fun isExact(size: Float): Boolean = size * SIZE_STEPS == floor(size * SIZE_STEPS)

    /** The odd threshold keeps round numbers away from a tie. */
    fun position(pixels: Float, size: Float): Float =
        if (size < SMALLEST_ROUNDED_SIZE) pixels else floor(pixels * POSITION_STEPS + 0.37f) / POSITION_STEPS
}
