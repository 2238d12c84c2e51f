package dev.composeproof.core.worker

import dev.composeproof.agent.Recording
import java.io.File
import java.net.URL
import java.net.URLClassLoader
import java.util.concurrent.ConcurrentHashMap

/** The user's classpath for one run. It remembers lookups, which each preview's new loader would otherwise repeat. */
internal class UserClasspath(entries: List<String>, val parent: ClassLoader) : AutoCloseable {
    val urls: Array<URL> = entries.map { File(it).toURI().toURL() }.toTypedArray()

    /** It also keeps the jars open, so that the next loader need not read their indexes again. */
    private val finder = URLClassLoader(urls, null)
    private val inParent = ConcurrentHashMap<String, Class<*>>()
    private val notInParent = ConcurrentHashMap.newKeySet<String>()

    /** Null if the class is not among the libraries that stay loaded. */
    fun sharedClass(name: String): Class<*>? {
        inParent[name]?.let { return it }
        if (name in notInParent) return null
        val found = try {
            parent.loadClass(name)
        } catch (_: ClassNotFoundException) {
            notInParent += name
            return null
        }
        // The user's copy of a library class works only on one flat classpath. This error makes the engine use that.
        if (PATCHABLE.containsMatchIn(name) && find(classFileOf(name))?.protocol == "file") {
            throw LinkageError("$name replaces a class of a library.")
        }
        inParent[name] = found
        return found
    }

    fun find(name: String): URL? = Recording.paused { finder.findResource(name) }

    fun findAll(name: String): List<URL> = Recording.paused { finder.findResources(name).toList() }

    override fun close() = finder.close()

    private companion object {
        val PATCHABLE = Regex("""^(androidx|kotlinx?|org\.jetbrains)\.""")
    }
}

internal fun classFileOf(className: String): String = "${className.replace('.', '/')}.class"
