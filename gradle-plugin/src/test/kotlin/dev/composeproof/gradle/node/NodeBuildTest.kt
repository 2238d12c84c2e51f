package dev.composeproof.gradle.node

import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class NodeBuildTest {
    @Test
    fun `each machine gets its own archive`() {
        val archives = mapOf(
            ("Linux" to "amd64") to "linux-x64.tar.gz",
            ("Linux" to "aarch64") to "linux-arm64.tar.gz",
            ("Mac OS X" to "x86_64") to "darwin-x64.tar.gz",
            ("Mac OS X" to "aarch64") to "darwin-arm64.tar.gz",
            ("Windows Server 2022" to "amd64") to "win-x64.zip",
            ("Windows 11" to "aarch64") to "win-arm64.zip",
        )

        assertEquals(
            archives.values.map { "file:/mirror/v$NODE_VERSION/node-v$NODE_VERSION-$it" },
            archives.keys.map { (name, arch) -> officialNodeBuild(name, arch)?.urlAt("file:/mirror/") },
        )
    }

    @Test
    fun `other machines get none`() {
        assertNull(officialNodeBuild("FreeBSD", "amd64"))
        assertNull(officialNodeBuild("Linux", "riscv64"))
        assertNull(officialNodeBuild("Windows 10", "x86"))
    }
}
