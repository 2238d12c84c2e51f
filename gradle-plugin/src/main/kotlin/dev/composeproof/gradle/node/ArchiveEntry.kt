package dev.composeproof.gradle.node

import java.io.DataInputStream
import java.io.File
import java.io.InputStream
import java.util.zip.GZIPInputStream
import java.util.zip.ZipFile

private const val TAR_BLOCK = 512
private val TAR_NAME = 0 until 100
private val TAR_SIZE = 124 until 136

/** Null if the archive has no such file. */
internal fun readFromZip(archive: File, path: String): ByteArray? =
    ZipFile(archive).use { zip -> zip.getEntry(path)?.let { zip.getInputStream(it).readBytes() } }

/**
 * Null if the archive has no such file. Gradle's `tarTree` would unpack thousands of others into the project. The path
 * must fit a header's 100 bytes: longer names are entries of their own, which are passed over like any other.
 */
internal fun readFromTarGz(archive: File, path: String): ByteArray? = archive.inputStream().buffered().use { file ->
    GZIPInputStream(file).use { findInTar(it, path) }
}

private fun findInTar(tar: InputStream, path: String): ByteArray? {
    while (true) {
        val header = tar.readNBytes(TAR_BLOCK)
        if (header.size < TAR_BLOCK || header.text(TAR_NAME).isEmpty()) return null
        val size = header.text(TAR_SIZE).trim().toInt(radix = 8)
        if (header.text(TAR_NAME) == path) return ByteArray(size).also(DataInputStream(tar)::readFully)
        tar.skipNBytes((size + TAR_BLOCK - 1L) / TAR_BLOCK * TAR_BLOCK)
    }
}

private fun ByteArray.text(field: IntRange) = sliceArray(field).decodeToString().substringBefore('\u0000')
