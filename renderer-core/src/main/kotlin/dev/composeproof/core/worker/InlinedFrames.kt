package dev.composeproof.core.worker

import org.objectweb.asm.ClassReader
import org.objectweb.asm.tree.ClassNode

/**
 * Kotlin numbers inlined code past the end of its file, and maps those lines back in the class's SMAP (JSR 45). This
 * gives the place where the code is written, and then the place that it was inlined at.
 */
internal fun withInlinedFrames(frames: List<StackTraceElement>): List<StackTraceElement> {
    val maps = frames.map { it.className }.distinct().associateWith(::sourceMapOf)
    return frames.flatMap { frame ->
        val strata = maps[frame.className]?.split(STRATUM_START).orEmpty().drop(1)
        strata.mapNotNull { placeIn(it.lines(), frame) }.ifEmpty { listOf(frame) }.distinctBy { "$it" }
    }
}

private val STRATUM_START = Regex("""\*S .*\n""")
private val FILE = Regex("""\+ (\d+) (.+)""")

/** `first source line # file , count : first line in the class , step` */
private val LINES = Regex("""(\d+)#(\d+)(?:,(\d+))?:(\d+)(?:,(\d+))?""")

private fun sourceMapOf(className: String): String? = runCatching {
    val bytes = UserCode.loader.getResourceAsStream(classFileOf(className))?.use { it.readBytes() } ?: return null
    ClassNode().also { ClassReader(bytes).accept(it, ClassReader.SKIP_CODE) }.sourceDebug
}.getOrNull()

private fun placeIn(stratum: List<String>, frame: StackTraceElement): StackTraceElement? {
    for (range in stratum.mapNotNull(LINES::matchEntire)) {
        val (inSource, file, count, inClass, step) = range.groupValues.drop(1).map { it.toIntOrNull() ?: 1 }
        val offset = frame.lineNumber - inClass
        if (offset !in 0 until count * step) continue
        val position = stratum.indexOfFirst { FILE.matchEntire(it)?.groupValues?.get(1) == "$file" }
        val fileName = stratum.getOrNull(position)?.substringAfter("$file ")
        // The compiler puts code that it made up in this file.
        if (fileName == null || fileName == "fake.kt") return null
        val isOwn = fileName == frame.fileName
        val className = if (isOwn) frame.className else stratum[position + 1].replace('/', '.')
        return StackTraceElement(className, frame.methodName, fileName, inSource + offset / step)
    }
    return null
}
