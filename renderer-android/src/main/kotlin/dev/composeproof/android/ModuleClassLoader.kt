package dev.composeproof.android

import dev.composeproof.android.host.Sandbox
import java.io.File
import java.net.URL
import java.net.URLClassLoader

/**
 * Loads one module's AndroidX libraries, between the sandbox's loader and the user's. Libraries keep resource ids in
 * static fields, and each module has different ids, so modules can share Android itself but not the libraries. The
 * renderer links against Compose, so it is loaded again here too.
 */
internal class ModuleClassLoader(classpath: List<String>, sandbox: ClassLoader) :
    URLClassLoader(urlsOf(classpath), sandbox) {
    override fun loadClass(name: String, resolve: Boolean): Class<*> {
        if (OWN_PACKAGES.none(name::startsWith) || Sandbox.isShared(name)) return super.loadClass(name, resolve)
        return synchronized(getClassLoadingLock(name)) {
            findLoadedClass(name) ?: try {
                findClass(name)
            } catch (_: ClassNotFoundException) {
                parent.loadClass(name)
            }
        }
    }

    private companion object {
        val OWN_PACKAGES = listOf("androidx.", "kotlinx.", "dev.composeproof.")

        init {
            // Classes are preloaded on another thread.
            registerAsParallelCapable()
        }

        fun urlsOf(classpath: List<String>): Array<URL> {
            val renderer = Sandbox::class.java.protectionDomain.codeSource.location
            return arrayOf(renderer) + classpath.map { File(it).toURI().toURL() }
        }
    }
}
