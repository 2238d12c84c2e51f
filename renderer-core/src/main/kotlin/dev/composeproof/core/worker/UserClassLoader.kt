package dev.composeproof.core.worker

import dev.composeproof.agent.Recording
import dev.composeproof.agent.Reloaded
import java.io.InputStream
import java.net.URL
import java.net.URLClassLoader
import java.security.CodeSigner
import java.security.CodeSource
import java.util.Collections
import java.util.Enumeration

/**
 * Holds the user's classes and the libraries that may keep state about them. It records each name that it is asked for,
 * found or not.
 */
internal class UserClassLoader(private val classpath: UserClasspath) :
    URLClassLoader(classpath.urls, classpath.parent),
    Reloaded {
    override fun loadClass(name: String, resolve: Boolean): Class<*> = synchronized(getClassLoadingLock(name)) {
        findLoadedClass(name) ?: classpath.sharedClass(name) ?: findClass(name)
    }

    override fun findClass(name: String): Class<*> {
        Recording.read(KIND, classFileOf(name))
        val found = classpath.bytesOf(name) ?: throw ClassNotFoundException(name)
        val packageName = name.substringBeforeLast('.', "")
        if (found.manifest != null && getDefinedPackage(packageName) == null) {
            // Another thread may have defined it meanwhile.
            runCatching { definePackage(packageName, found.manifest, found.entry) }
        }
        return defineClass(name, found.bytes, 0, found.bytes.size, CodeSource(found.entry, emptyArray<CodeSigner>()))
    }

    /** The user's resources take priority, as on the app's classpath. */
    override fun getResource(name: String): URL? = findResource(name) ?: parent.getResource(name)

    override fun getResourceAsStream(name: String): InputStream? {
        Recording.read(KIND, name)
        return Recording.paused { super.getResourceAsStream(name) }
    }

    override fun findResource(name: String): URL? {
        Recording.read(KIND, name)
        return classpath.find(name)
    }

    override fun findResources(name: String): Enumeration<URL> {
        Recording.read(KIND, name)
        return Collections.enumeration(classpath.findAll(name))
    }

    private companion object {
        const val KIND = "classpath"
    }
}
