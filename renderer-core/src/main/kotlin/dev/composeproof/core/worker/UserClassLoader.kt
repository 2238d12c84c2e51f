package dev.composeproof.core.worker

import java.io.File
import java.net.URL
import java.net.URLClassLoader

/** Holds the user's classes and the libraries that may keep state about them. It is replaced for every run. */
internal class UserClassLoader(classpath: List<String>, parent: ClassLoader) :
    URLClassLoader(classpath.map { File(it).toURI().toURL() }.toTypedArray(), parent) {
    /**
     * See `Response.mayReadFiles`. With no classpath, the parent loads the user's classes and they cannot be checked.
     */
    @Volatile
    var mayReadFiles = classpath.isEmpty()
        private set

    @Volatile
    var mayVary = mayReadFiles
        private set

    /** The user's resources take priority, as on the app's classpath. */
    override fun getResource(name: String): URL? = findResource(name) ?: super.getResource(name)

    override fun loadClass(name: String, resolve: Boolean): Class<*> {
        val loaded = super.loadClass(name, resolve)
        // The user's copy of a library class works only on one flat classpath. This error makes the engine use that.
        if (loaded.classLoader !== this && PATCHABLE.containsMatchIn(name) && isInFolder(name)) {
            throw LinkageError("$name replaces a class of a library.")
        }
        return loaded
    }

    override fun findClass(name: String): Class<*> = super.findClass(name).also {
        if (!mayReadFiles && !name.startsWith(COMPOSE_RESOURCES)) detectExternalReads(name)
    }

    private fun detectExternalReads(className: String) {
        val bytes = checkNotNull(getResourceAsStream(fileNameOf(className))).use { it.readBytes() }
        val text = bytes.toString(Charsets.ISO_8859_1)
        if (FILE_ACCESS.any(text::contains)) mayReadFiles = true
        if (mayReadFiles || OTHER_ACCESS.any(text::contains)) mayVary = true
    }

    private fun isInFolder(className: String) = findResource(fileNameOf(className))?.protocol == "file"

    private fun fileNameOf(className: String) = "${className.replace('.', '/')}.class"

    private companion object {
        val PATCHABLE = Regex("""^(androidx|kotlinx?|org\.jetbrains)\.""")

        /** Compose Resources is not checked, since it reads only from the classpath and the assets. */
        const val COMPOSE_RESOURCES = "org.jetbrains.compose.resources."

        // Names in a class file's constant pool that suggest it reads something other than the build's inputs.
        val FILE_ACCESS = listOf(
            "java/io/File", "java/io/RandomAccessFile", "java/nio/file/", "kotlinx/io/files/", "java/net/", "java/sql/",
            "java/lang/Process", "decodeFile", "FromFile", "FromPath",
        )
        val OTHER_ACCESS = listOf(
            "getenv", "getProperty", "java/util/prefs/", "currentTimeMillis", "nanoTime", "java/time/",
            "java/util/Date", "Calendar", "/Clock", "TimeSource", "Random", "random", "shuffle",
        )
    }
}
