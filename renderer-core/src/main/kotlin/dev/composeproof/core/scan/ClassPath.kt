package dev.composeproof.core.scan

import org.objectweb.asm.tree.ClassNode
import java.io.File
import java.util.zip.ZipFile

/** Reads class files from folders and jars without loading them. */
internal class ClassPath(paths: List<String>) : AutoCloseable {
    private val folders = paths.map(::File).filter { it.isDirectory }
    private val openJars = lazy { paths.filter { it.endsWith(".jar") && File(it).isFile }.map(::ZipFile) }

    /** The classes whose paths, such as `com/example/CardKt.class`, pass [accept]. */
    fun all(accept: (String) -> Boolean = { true }): Sequence<ClassNode> = bytesOfAll(accept).map(::parseClass)

    fun bytesOfAll(accept: (String) -> Boolean): Sequence<ByteArray> {
        fun isWanted(path: String) = path.endsWith(".class") && accept(path)
        val loose = folders.asSequence().flatMap { folder ->
            folder.walk().filter { it.isFile && isWanted(it.relativeTo(folder).invariantSeparatorsPath) }
        }
        val packed = openJars.value.asSequence().flatMap { jar ->
            jar.entries().asSequence().filter { isWanted(it.name) }.map { jar.getInputStream(it).readBytes() }
        }
        return loose.map { it.readBytes() } + packed
    }

    fun find(internalName: String): ClassNode? {
        val path = "$internalName.class"
        val bytes = folders.map { it.resolve(path) }.find { it.isFile }?.readBytes()
            ?: openJars.value.firstNotNullOfOrNull { jar -> jar.getEntry(path)?.let(jar::getInputStream)?.readBytes() }
        return bytes?.let(::parseClass)
    }

    override fun close() {
        if (openJars.isInitialized()) openJars.value.forEach { it.close() }
    }
}
