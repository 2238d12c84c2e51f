package dev.composeproof.gradle.node

internal const val NODE_VERSION = "24.22.1"

/** Must equal the lines of `SHASUMS256.txt` beside the archives. The JDK cannot read the smaller `.tar.xz` files. */
private val CHECKSUMS = mapOf(
    "darwin-arm64" to "89c682593d76cd44233fa53b1563264e7de9cbb189cad169135c5b4fadfbc0a7",
    "darwin-x64" to "d132557e7ee2b85af08b0c8c34338e65c6430f2238d01f727728ef42dc83b035",
    "linux-arm64" to "33c37be234ba8bee041961047b19160f4d7d0f164e8e246f78bdd10feff148b3",
    "linux-x64" to "eb6728e77c576a35162c122c45ccadf224d89ff00abc8dae46cc2897c6002d7c",
    "win-arm64" to "a0c807319fede24c4a0d8f84564c82a619bd313b16b10c007c383c2609e99171",
    "win-x64" to "d2046d28c2c3dcd211ac5145c0bf30e2047ef9dfb306693c8c6e2eccd8b95fa5",
)
private val SYSTEMS = mapOf("Linux" to "linux", "Mac" to "darwin", "Windows" to "win")
private val PROCESSORS = mapOf("amd64" to "x64", "x86_64" to "x64", "aarch64" to "arm64")

/** The archive of Node.js for one kind of machine, such as `linux-x64`. */
internal data class NodeBuild(val platform: String, val sha256: String) {
    val isZip = platform.startsWith("win-")
    val name = "node-v$NODE_VERSION-$platform"
    val extension = if (isZip) "zip" else "tar.gz"

    /** The one file of the archive that the engine needs. */
    val executablePath = if (isZip) "$name/node.exe" else "$name/bin/node"

    fun urlAt(mirror: String) = "${mirror.trimEnd('/')}/v$NODE_VERSION/$name.$extension"
}

/** Takes Java's `os.name` and `os.arch`. Null for a machine that has no pinned build. */
internal fun officialNodeBuild(osName: String, osArch: String): NodeBuild? {
    val platform = "${SYSTEMS[osName.substringBefore(' ')]}-${PROCESSORS[osArch]}"
    return CHECKSUMS[platform]?.let { NodeBuild(platform, it) }
}
