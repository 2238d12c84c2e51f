package dev.composeproof.core.worker

private val MOVED_BODY = Regex("^[$]{2}robo[$]{2}[^$]*[$]")

/** Robolectric moves the body of each method of Android into a new one. This shows the two frames as one again. */
internal fun withoutShadowFrames(frames: List<StackTraceElement>): List<StackTraceElement> {
    fun isStub(index: Int): Boolean {
        val callee = frames.getOrNull(index - 1) ?: return false
        val frame = frames[index]
        return frame.lineNumber < 0 && frame.className == callee.className && MOVED_BODY in callee.methodName
    }
    return frames.filterIndexed { index, _ -> !isStub(index) }.map { frame ->
        val name = frame.methodName.replace(MOVED_BODY, "")
        if (name == frame.methodName) frame else frame.run { StackTraceElement(className, name, fileName, lineNumber) }
    }
}
