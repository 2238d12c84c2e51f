package dev.composeproof.core.worker

import dev.composeproof.agent.Recording
import dev.composeproof.agent.hooks.NewerTypes
import java.io.File
import java.net.JarURLConnection
import java.net.URL
import java.net.URLClassLoader
import java.util.Optional
import java.util.concurrent.ConcurrentHashMap
import java.util.jar.Manifest
import kotlin.jvm.optionals.getOrNull

/** [entry] is the jar or the folder that has it. */
internal class ClassBytes(val bytes: ByteArray, val entry: URL, val manifest: Manifest?)

/** The user's classpath for one run. It remembers lookups, which each preview's new loader would otherwise repeat. */
internal class UserClasspath(entries: List<String>, val parent: ClassLoader) : AutoCloseable {
    val urls: Array<URL> = entries.map { File(it).toURI().toURL() }.toTypedArray()

    /** It also keeps the jars open, so that the next loader need not read their indexes again. */
    private val finder = URLClassLoader(urls, null)
    private val inParent = ConcurrentHashMap<String, Class<*>>()
    private val notInParent = ConcurrentHashMap.newKeySet<String>()
    private val classes = ConcurrentHashMap<String, Optional<ClassBytes>>()
    private val manifests = ConcurrentHashMap<String, Optional<Manifest>>()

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
        if (NewerTypes.StandIn::class.java.isAssignableFrom(found)) return null
        // The user's copy of a library class works only on one flat classpath. This error makes the engine use that.
        if (PATCHABLE.containsMatchIn(name) && find(classFileOf(name))?.protocol == "file") {
            throw LinkageError("$name replaces a class of a library.")
        }
        inParent[name] = found
        return found
    }

    /** Null if no entry has the class. */
    fun bytesOf(className: String): ClassBytes? = classes.getOrPut(className) {
        Optional.ofNullable(Recording.paused { read(classFileOf(className)) })
    }.getOrNull()

    fun find(name: String): URL? = Recording.paused { finder.findResource(name) }

    fun findAll(name: String): List<URL> = Recording.paused { finder.findResources(name).toList() }

    override fun close() = finder.close()

    private fun read(name: String): ClassBytes? {
        val url = finder.findResource(name) ?: return null
        // This stream's jar is closed with the finder.
        val bytes = finder.getResourceAsStream(name)?.use { it.readBytes() } ?: return null
        val inJar = url.openConnection() as? JarURLConnection
        if (inJar == null) return ClassBytes(bytes, urls.find { url.path.startsWith(it.path) } ?: url, null)
        val manifest = manifests.getOrPut(inJar.jarFileURL.path) { Optional.ofNullable(inJar.manifest) }
        return ClassBytes(bytes, inJar.jarFileURL, manifest.getOrNull())
    }

    private companion object {
        val PATCHABLE = Regex("""^(androidx|kotlinx?|org\.jetbrains)\.""")
    }
}

internal fun classFileOf(className: String): String = "${className.replace('.', '/')}.class"
