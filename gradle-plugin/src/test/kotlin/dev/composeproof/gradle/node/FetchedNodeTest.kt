package dev.composeproof.gradle.node

import org.gradle.api.GradleException
import org.junit.Assume.assumeTrue
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import java.io.File
import java.security.MessageDigest
import java.util.HexFormat
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import kotlin.random.Random
import kotlin.test.BeforeTest
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertContentEquals
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class FetchedNodeTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private val program = Random(1).nextBytes(300_001)
    private val home get() = temporary.root.resolve("home")

    @BeforeTest
    fun needTarAndFileModes() = assumeTrue(File.separatorChar == '/')

    private inner class Archive(val build: NodeBuild, val file: File) {
        val node = build.fetchedInto(home)

        fun install() = node.apply { install(build, file) }
    }

    /** Packs with the system's tools. The executable comes last, after a name that is too long for a tar header. */
    private fun pack(platform: String = "linux-x64", executable: String = "bin/node"): Archive {
        val folder = temporary.newFolder()
        val top = NodeBuild(platform, "").name
        val files = mapOf(
            "$top/lib/${"long".repeat(30)}/node" to ByteArray(513),
            "$top/empty" to ByteArray(0),
            "$top/$executable" to program,
        )
        for ((path, bytes) in files) folder.resolve(path).apply { parentFile.mkdirs() }.writeBytes(bytes)
        val jar = "${System.getProperty("java.home")}/bin/jar"
        val tool = if (platform.startsWith("win")) listOf(jar, "cfM") else listOf("tar", "czf")
        assertEquals(0, ProcessBuilder(tool + "archive" + files.keys).directory(folder).start().waitFor())
        val file = folder.resolve("archive")
        val sha256 = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file.readBytes()))
        return Archive(NodeBuild(platform, sha256), file)
    }

    @Test
    fun `the executable is taken from a tar and from a zip`() {
        for ((archive, name) in listOf(pack() to "node", pack("win-x64", "node.exe") to "node.exe")) {
            assertFalse(archive.node.isIntact())
            val node = archive.install()

            assertTrue(node.isIntact())
            assertEquals(name, node.executable.name)
            assertContentEquals(program, node.executable.readBytes())
        }
    }

    @Test
    fun `other bytes than the pinned ones leave nothing behind`() {
        val archive = pack().apply { file.appendBytes(ByteArray(1)) }

        assertFailsWith<WrongChecksum> { archive.install() }
        assertFalse(home.exists())
    }

    @Test
    fun `an archive without the executable is refused by name`() {
        val error = assertFailsWith<GradleException> { pack(executable = "node").install() }

        assertContains(error.message.orEmpty(), "linux-x64/bin/node")
    }

    @Test
    fun `a damaged copy is noticed and replaced`() {
        val damages = mapOf<String, (File) -> Unit>(
            "cut short" to { it.writeBytes(program.copyOf(1000)) },
            "one byte changed" to { it.writeBytes(program.copyOf().also { bytes -> bytes[200_000]++ }) },
            "not executable" to { it.setExecutable(false, false) },
            "deleted" to { it.delete() },
            "without its stamp" to { it.resolveSibling("crc32.txt").delete() },
        )
        val archive = pack()
        val node = archive.install()
        for ((name, damage) in damages) {
            damage(node.executable)

            assertFalse(node.isIntact(), name)
            assertTrue(archive.install().isIntact(), name)
        }
    }

    @Test
    fun `a copy serves only the checksum that it was fetched for`() {
        val archive = pack().apply { install() }

        assertFalse(archive.build.copy(sha256 = "0".repeat(64)).fetchedInto(home).isIntact())
    }

    @Test
    fun `builds that install at once never see half a copy`() {
        val archive = pack()
        val threads = Executors.newFixedThreadPool(8)
        val results = threads.invokeAll(List(64) { Callable { archive.install().isIntact() } }).map { it.get() }
        threads.shutdown()

        assertEquals(setOf(true), results.toSet())
        assertEquals(setOf("node", "crc32.txt"), archive.node.executable.parentFile.list()?.toSet())
    }
}
