package dev.composeproof.core

/** A stage that records the time of each frame. */
internal class FakeStage(
    private val isBusyAfter: (frames: List<Long>) -> Boolean = { false },
    private val imageAt: (timeMillis: Long) -> Pixels? = { null },
) : Stage {
    val frames = mutableListOf<Long>()
    var timerMillis: Long? = null

    override val needsFrame: Boolean
        get() = isBusyAfter(frames)

    override val nextTimerMillis: Long?
        get() = timerMillis?.takeIf { it > frames.last() }

    override fun drawFrame(timeMillis: Long) {
        frames += timeMillis
    }

    override fun capture(): Pixels? = imageAt(frames.last())

    override fun close() = Unit
}
