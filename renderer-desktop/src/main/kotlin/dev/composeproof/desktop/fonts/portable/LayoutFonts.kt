package dev.composeproof.desktop.fonts.portable

import dev.composeproof.core.generated.FontFile
import dev.composeproof.core.generated.Question
import dev.composeproof.core.worker.Engine
import dev.composeproof.core.worker.ScratchFiles
import org.jetbrains.skia.Typeface
import org.jetbrains.skia.impl.use
import java.io.File
import java.nio.ByteBuffer
import java.util.zip.CRC32
import java.util.zip.CRC32C

/** The fonts that this worker has met. The engine makes a layout font for each: see `layout-font.ts`. */
internal object LayoutFonts {
    private const val MARK_OFFSET = 20
    private const val DIRECTORY_OFFSET = 12
    private const val RECORD_BYTES = 16
    private val MARK = tagOf("CPLF")

    /** Each preview loads its fonts again. Two checksums tell files apart, and are much quicker here than a hash. */
    private data class Content(val bytes: Int, val crc32: Long, val crc32c: Long)

    private data class Source(val file: File, val index: Int, val variations: Map<String, Float> = emptyMap())

    private val copies = mutableMapOf<Content, File>()
    private val bySource = mutableMapOf<Source, LayoutFont?>()
    private val sources = mutableListOf<Source>()
    private val refusals = mutableMapOf<Long, String>()

    /** Null for a font that cannot be drawn portably, here and below. */
    @Synchronized
    fun ofFiles(files: List<File>): List<LayoutFont?> = load(files.map { Source(it, 0) })

    @Synchronized
    fun of(bytes: ByteArray, index: Int): LayoutFont? {
        val content = Content(bytes.size, CRC32().apply { update(bytes) }.value, CRC32C().apply { update(bytes) }.value)
        val file = copies.getOrPut(content) {
            ScratchFiles.folder.resolve("font-${copies.size}").apply { writeBytes(bytes) }
        }
        return load(listOf(Source(file, index))).single()
    }

    /** Throws if the variations cannot be applied, since Skia would then draw the default instance. */
    @Synchronized
    fun varied(font: LayoutFont, variations: Map<String, Float>): LayoutFont {
        val source = sources[font.id].let { it.copy(variations = it.variations + variations) }
        return checkNotNull(load(listOf(source)).single()) { "A font cannot be drawn with $variations." }
    }

    /** Why the font with a file of this size is left to the operating system. */
    @Synchronized
    fun refusalOf(fileBytes: Int): String? = refusals[fileBytes.toLong()]

    fun behind(typeface: Typeface): LayoutFont? = typeface.getTableData("head")?.use {
        marked(ByteBuffer.wrap(it.bytes))
    }

    /** Null for any file but a layout font's. */
    fun inFile(file: ByteBuffer): LayoutFont? {
        if (file.limit() < DIRECTORY_OFFSET || file.getInt(0) != 0x10000) return null
        val records = (0 until file.getChar(4).code).map { DIRECTORY_OFFSET + it * RECORD_BYTES }
        val head = records.find { file.getInt(it) == tagOf("head") } ?: return null
        return marked(file.slice(file.getInt(head + 8), file.getInt(head + 12)))
    }

    @Synchronized
    private fun marked(head: ByteBuffer): LayoutFont? =
        if (head.getInt(MARK_OFFSET) == MARK) bySource[sources[head.getInt(MARK_OFFSET + 4)]] else null

    private fun load(wanted: List<Source>): List<LayoutFont?> {
        val unknown = wanted.distinct().filterNot(bySource::containsKey)
        val files = unknown.map {
            sources += it
            FontFile(sources.lastIndex, it.file.invariantSeparatorsPath, it.index, it.variations)
        }
        val answers = if (files.isEmpty()) emptyList() else Engine.ask(Question(layoutFonts = files)).layoutFonts
        for ((file, answer) in files.zip(checkNotNull(answers))) {
            val source = sources[file.id]
            bySource[source] = answer.path?.let { LayoutFont(file.id, File(it).readBytes()) }
            answer.problem?.let { refusals[source.file.length()] = it }
        }
        return wanted.map(bySource::get)
    }
}
