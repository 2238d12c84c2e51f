package dev.composeproof.android.host

import java.io.File
import java.io.IOException
import java.net.JarURLConnection
import java.net.URL
import java.nio.ByteBuffer
import java.nio.file.Files
import java.nio.file.StandardCopyOption
import java.util.zip.CRC32
import java.util.zip.ZipEntry
import java.util.zip.ZipFile

/**
 * Gives a jar's entries as files, for native code to open. They are unpacked once for each user and checked on each
 * use. If they cannot be kept, they go to this worker's temporary folder.
 */
class UnpackedJar private constructor(private val jar: File) : AutoCloseable {
    private val zip = ZipFile(jar)
    private val buffer = ByteBuffer.allocateDirect(BUFFER_BYTES)

    fun namesIn(folder: String): List<String> =
        zip.entries().asSequence().filter { it.name.startsWith(folder) && !it.isDirectory }.map { it.name }.toList()

    fun has(name: String): Boolean = zip.getEntry(name) != null

    fun readText(name: String): String = zip.getInputStream(zip.getEntry(name)).use { it.reader().readText() }

    /** Returns the folder that has these entries, each under its path in the jar. */
    fun unpack(names: List<String>): File {
        val entries = names.map(zip::getEntry)
        return unpackToKeep(entries) ?: unpackTo(newScratchFolder("unpacked"), entries)
    }

    override fun close() = zip.close()

    private fun unpackToKeep(entries: List<ZipEntry>): File? = try {
        Sandbox.start.unpackDir?.let { unpackTo(File(it, jar.nameWithoutExtension).absoluteFile, entries) }
    } catch (_: IOException) {
        null
    }

    private fun unpackTo(folder: File, entries: List<ZipEntry>): File {
        val missing = entries.filterNot { isCopyOf(it, folder.resolve(it.name)) }
        if (missing.isNotEmpty()) removeAbandonedFiles(folder)
        for (entry in missing) write(entry, folder.resolve(entry.name))
        return folder
    }

    /** A worker that is killed leaves the file that it was writing. A young one may be another worker's. */
    private fun removeAbandonedFiles(folder: File) {
        val oldest = System.currentTimeMillis() - ABANDONED_AFTER_MILLIS
        folder.walk().filter { it.name.startsWith(PARTIAL) && it.lastModified() < oldest }.forEach(File::delete)
    }

    private fun isCopyOf(entry: ZipEntry, file: File): Boolean {
        if (!file.isFile || file.length() != entry.size) return false
        val checksum = CRC32()
        Files.newByteChannel(file.toPath()).use { channel ->
            while (channel.read(buffer.clear()) >= 0) checksum.update(buffer.flip())
        }
        return checksum.value == entry.crc
    }

    /** The file is replaced in one step, since other workers may be reading it. */
    private fun write(entry: ZipEntry, file: File) {
        val partial = Files.createTempFile(Files.createDirectories(file.parentFile.toPath()), PARTIAL, null)
        try {
            Files.newOutputStream(partial).use { output ->
                zip.getInputStream(entry).use { it.copyTo(output, BUFFER_BYTES) }
            }
            Files.move(partial, file.toPath(), StandardCopyOption.ATOMIC_MOVE)
        } finally {
            Files.deleteIfExists(partial)
        }
    }

    companion object {
        private const val BUFFER_BYTES = 256 * 1024
        private const val PARTIAL = "partial"
        private const val ABANDONED_AFTER_MILLIS = 60_000

        /** The jar that [resource] is in. */
        fun of(resource: URL) = UnpackedJar(File((resource.openConnection() as JarURLConnection).jarFileURL.toURI()))
    }
}
