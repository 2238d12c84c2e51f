package dev.composeproof.gradle.engine

import org.gradle.api.GradleException
import org.junit.Assume.assumeTrue
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import java.io.File
import kotlin.test.BeforeTest
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

class NodeLocatorTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private val home get() = temporary.root

    @BeforeTest
    fun needShellScripts() = assumeTrue(File.separatorChar == '/')

    /** Installs a script that only prints its version. */
    private fun install(folder: String, version: String): File = home.resolve("$folder/node").apply {
        parentFile.mkdirs()
        writeText("#!/bin/sh\necho $version\n")
        setExecutable(true)
    }

    private fun find(vararg variables: Pair<String, String>, setting: String? = null, fetched: File? = null): File =
        NodeLocator(mapOf("HOME" to home.path) + variables).find(setting, home, fetched)

    @Test
    fun `the first usable Node on PATH wins`() {
        install("old", "v20.18.9")
        install("other", "unknown")
        install("locked", "v22.0.0").setExecutable(false)
        val oldestUsable = install("usable", "v20.19.0")
        install("newer", "v24.0.0")
        install(".volta/bin", "v24.0.0")
        val path = listOf("absent", "old", "other", "locked", "usable", "newer").joinToString(":") { "$home/$it" }

        assertEquals(oldestUsable, find("PATH" to path))
    }

    @Test
    fun `without PATH it takes nvm's newest version`() {
        val nodes = listOf("v22.9.0", "v22.10.0", "v20.19.0").map { install(".nvm/versions/node/$it/bin", it) }

        assertEquals(nodes[1], find())
    }

    @Test
    fun `it finds Volta's and fnm's installations`() {
        val fnm = install(".local/share/fnm/node-versions/v22.0.0/installation/bin", "v22.0.0")
        val volta = install("tools/bin", "v22.0.0")

        assertEquals(fnm, find())
        assertEquals(volta, find("VOLTA_HOME" to "$home/tools"))
    }

    @Test
    fun `the setting is relative to the root and wins over PATH`() {
        install("bin", "v24.0.0")

        assertEquals(install("own", "v22.0.0"), find("PATH" to "$home/bin", setting = "own/node"))
    }

    @Test
    fun `an installed Node wins over a fetched one`() {
        val fetched = install("fetched", "v24.0.0")

        assertEquals(install(".volta/bin", "v20.19.0"), find(fetched = fetched))
    }

    @Test
    fun `an unusable setting is refused rather than replaced`() {
        install("bin", "v24.0.0")
        val old = install("own", "v18.20.0")

        assertEquals(
            "The 'node' setting names $old, which is not Node.js 20.19 or newer.",
            assertFailsWith<GradleException> { find("PATH" to "$home/bin", setting = "own/node") }.message,
        )
    }
}
