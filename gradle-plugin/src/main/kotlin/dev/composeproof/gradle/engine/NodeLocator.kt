package dev.composeproof.gradle.engine

import org.gradle.api.GradleException
import java.io.File
import java.io.IOException

private val OLDEST = Version(20, 19)

internal val NO_NODE =
    "ComposeProof needs Node.js $OLDEST or newer and found none on PATH or under nvm, Volta, fnm or Homebrew."
internal const val OWN_NODE_HINT =
    "To use your own, install it from https://nodejs.org, or set composeproof { node = \"/path/to/node\" }."

/** Finds a Node.js that is new enough. An IDE often starts Gradle without the `PATH` of the user's shell. */
internal class NodeLocator(private val environment: Map<String, String>) {
    private val executable = if (File.separatorChar == '\\') "node.exe" else "node"
    private val home = File(environment["HOME"] ?: System.getProperty("user.home"))

    /** The setting wins, and what the plugin has [fetched] is the last resort. */
    fun find(setting: String?, rootDir: File, fetched: File?): File {
        if (setting != null) {
            val chosen = rootDir.resolve(setting)
            if (isUsable(chosen)) return chosen
            throw GradleException("The 'node' setting names $chosen, which is not Node.js $OLDEST or newer.")
        }
        findInstalled()?.let { return it }
        if (fetched?.exists() != true) throw GradleException("$NO_NODE $OWN_NODE_HINT")
        return fetched.takeIf(::isUsable) ?: throw GradleException(
            "The Node.js that ComposeProof fetched does not start on this machine: $fetched. It needs glibc 2.28, " +
                "macOS 13.5 or Windows 10. $OWN_NODE_HINT",
        )
    }

    fun findInstalled(): File? = (onPath() + installed()).map { it.resolve(executable) }.find(::isUsable)

    private fun onPath(): List<File> {
        val path = environment.entries.find { it.key.equals("PATH", ignoreCase = true) }?.value.orEmpty()
        return path.split(File.pathSeparator).filter { it.isNotEmpty() }.map(::File)
    }

    private fun installed(): List<File> {
        val nvm = newestFirst((folder("NVM_DIR") ?: home.resolve(".nvm")).resolve("versions/node"))
        val volta =
            listOfNotNull(folder("VOLTA_HOME"), home.resolve(".volta"), folder("LOCALAPPDATA")?.resolve("Volta"))
        val fnm = listOfNotNull(
            folder("FNM_DIR"),
            (folder("XDG_DATA_HOME") ?: home.resolve(".local/share")).resolve("fnm"),
            home.resolve(".fnm"),
            home.resolve("Library/Application Support/fnm"),
            folder("APPDATA")?.resolve("fnm"),
        ).flatMap { newestFirst(it.resolve("node-versions")) }.map { it.resolve("installation") }
        val homebrew = listOfNotNull(folder("HOMEBREW_PREFIX")) + HOMEBREW_PREFIXES.map(::File)
        val windows = listOfNotNull(folder("NVM_SYMLINK"), folder("ProgramFiles")?.resolve("nodejs"))
        // Unix keeps the executable in bin, Windows in the installation's own folder.
        return (nvm + volta + fnm + homebrew + windows).flatMap { listOf(it.resolve("bin"), it) }
    }

    private fun folder(variable: String): File? = environment[variable]?.ifEmpty { null }?.let(::File)

    private fun newestFirst(versions: File): List<File> =
        versions.listFiles().orEmpty().sortedByDescending { parseVersion(it.name) }

    private fun isUsable(node: File): Boolean {
        if (!node.isFile || !node.canExecute()) return false
        return try {
            val process = ProcessBuilder(node.path, "--version").start()
            val version = parseVersion(process.inputStream.bufferedReader().use { it.readText() })
            version != null && version >= OLDEST
        } catch (_: IOException) {
            false
        }
    }

    private companion object {
        val HOMEBREW_PREFIXES = listOf("/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew")

        private fun parseVersion(text: String): Version? = Regex("""^v(\d+)\.(\d+)""").find(text)?.destructured
            ?.let { (major, minor) -> Version(major.toInt(), minor.toInt()) }
    }
}

private data class Version(val major: Int, val minor: Int) : Comparable<Version> {
    override fun compareTo(other: Version) = compareValuesBy(this, other, Version::major, Version::minor)

    override fun toString() = "$major.$minor"
}
