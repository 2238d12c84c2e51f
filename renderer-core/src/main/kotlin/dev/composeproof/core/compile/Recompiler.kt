package dev.composeproof.core.compile

import dev.composeproof.core.generated.CompileRequest
import dev.composeproof.core.generated.CompileResult
import dev.composeproof.core.scan.parseClass
import org.objectweb.asm.tree.ClassNode
import java.io.File
import java.util.UUID
import kotlin.io.path.createTempDirectory

/** Compiles some files of a module against the classes of its other files. */
internal class Recompiler {
    /** For each classes folder, the source file of each class. No other process writes there, so this stays valid. */
    private val sourcesByFolder = HashMap<File, MutableMap<File, String?>>()

    fun recompile(request: CompileRequest): CompileResult {
        val folder = File(request.classesDir)
        sourcesByFolder.keys.removeAll { !it.exists() }
        val sources = sourcesByFolder.getOrPut(folder) {
            classFilesIn(folder).associateWithTo(HashMap(), ::sourceFileOf)
        }
        val old = sources.filterValues { it in request.fileNames }.keys.associateWith { it.readBytes() }

        val output = createTempDirectory("classes").toFile()
        var succeeded = false
        try {
            // The compiler would otherwise still find a declaration that the edit removed in the old classes.
            old.keys.forEach { it.delete() }
            val outcome = KotlinCompiler.run(request.arguments + listOf("-d", output.path))
            if (!outcome.succeeded) return CompileResult(false, outcome.messages, emptyList(), emptyList())

            val new = classFilesIn(output).map { it.copyTo(folder.resolve(it.relativeTo(output)), overwrite = true) }
            keepFileList(output, folder)
            sources.keys.removeAll(old.keys)
            new.associateWithTo(sources, ::sourceFileOf)
            succeeded = true
            val after = new.filter { sources[it] != null }.map { it.readBytes() }
            return CompileResult(true, outcome.messages, declaredIn(old.values), declaredIn(after))
        } finally {
            output.deleteRecursively()
            if (!succeeded) old.forEach { (file, bytes) -> file.writeBytes(bytes) }
        }
    }

    /** The compiler finds top-level declarations only in files that a `.kotlin_module` lists, and reads every list. */
    private fun keepFileList(output: File, folder: File) {
        for (list in output.walk().filter { it.extension == "kotlin_module" }) {
            val name = UUID.nameUUIDFromBytes(list.readBytes())
            list.copyTo(folder.resolve("META-INF/$name.kotlin_module"), overwrite = true)
        }
    }

    private fun declaredIn(classes: Collection<ByteArray>) = classes.flatMap { declarationsOf(parseClass(it)) }

    private fun classFilesIn(folder: File) = folder.walk().filter { it.extension == "class" && it.isFile }.toList()

    /**
     * The name of a class's source file. Null for a lambda or a local class, which may name the file of an inline
     * function instead.
     */
    private fun sourceFileOf(file: File): String? = parseClass(file.readBytes()).takeUnless(::isLocal)?.sourceFile

    private fun isLocal(node: ClassNode) = node.outerClass != null
}
