package dev.composeproof.gradle.node

import org.gradle.api.GradleException
import java.io.File
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream
import java.nio.file.Files
import java.nio.file.StandardCopyOption
import java.security.DigestInputStream
import java.security.MessageDigest
import java.util.HexFormat
import java.util.zip.CRC32
import java.util.zip.CheckedInputStream

/** The copy of Node.js that all of a user's builds share. It may not be there yet. */
internal class FetchedNode(val executable: File) {
    /** A CRC, since every build reads all 120 MB, and it only has to notice damage. */
    private val stamp = executable.resolveSibling("crc32.txt")

    fun isIntact(): Boolean = try {
        executable.canExecute() && stamp.readText() == crcOf(executable.inputStream())
    } catch (_: IOException) {
        false
    }

    /** Builds may do this at once. They write the same bytes, and each file appears whole or not at all. */
    fun install(build: NodeBuild, archive: File) {
        val actual = sha256Of(archive)
        if (actual != build.sha256) throw WrongChecksum(actual)
        val read = if (build.isZip) ::readFromZip else ::readFromTarGz
        val bytes = read(archive, build.executablePath)
            ?: throw GradleException("The archive of Node.js has no ${build.executablePath}.")
        try {
            replace(stamp, crcOf(bytes.inputStream()).toByteArray())
            replace(executable, bytes)
        } catch (error: IOException) {
            // Windows cannot replace a file that a quicker build is already using.
            if (isIntact()) return
            throw GradleException("ComposeProof could not write $executable. Delete its folder and run again.", error)
        }
    }

    private fun replace(file: File, bytes: ByteArray) {
        val unfinished = File.createTempFile(file.name, ".part", file.parentFile.apply { mkdirs() })
        try {
            unfinished.writeBytes(bytes)
            if (file == executable) unfinished.setExecutable(true, false)
            Files.move(unfinished.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE)
        } finally {
            unfinished.delete()
        }
    }
}

internal class WrongChecksum(val actual: String) : Exception()

/** The folder has the checksum in its name, so a build never runs what another has pinned. */
internal fun NodeBuild.fetchedInto(gradleUserHome: File) = FetchedNode(
    gradleUserHome.resolve("caches/composeproof/$name-${sha256.take(12)}/${executablePath.substringAfterLast('/')}"),
)

private fun crcOf(input: InputStream): String = CRC32().also { drain(CheckedInputStream(input, it)) }.value.toString()

private fun sha256Of(file: File): String {
    val digest = MessageDigest.getInstance("SHA-256")
    drain(DigestInputStream(file.inputStream(), digest))
    return HexFormat.of().formatHex(digest.digest())
}

private fun drain(input: InputStream) = input.use { it.copyTo(OutputStream.nullOutputStream()) }
