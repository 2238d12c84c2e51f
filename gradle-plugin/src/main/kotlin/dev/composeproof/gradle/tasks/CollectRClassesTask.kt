package dev.composeproof.gradle.tasks

import org.gradle.api.DefaultTask
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.file.RegularFileProperty
import org.gradle.api.tasks.Classpath
import org.gradle.api.tasks.OutputFile
import org.gradle.api.tasks.TaskAction
import org.gradle.work.DisableCachingByDefault
import java.io.File
import java.util.zip.ZipEntry
import java.util.zip.ZipFile
import java.util.zip.ZipOutputStream

/** Copies the `R` classes of some jars into one of their own. */
@DisableCachingByDefault(because = "It only copies")
abstract class CollectRClassesTask : DefaultTask() {
    @get:Classpath
    abstract val jars: ConfigurableFileCollection

    @get:OutputFile
    abstract val output: RegularFileProperty

    @TaskAction
    fun collect() {
        val classes = jars.filter(File::isFile).flatMap(::rClassesIn).distinctBy { (name, _) -> name }
        ZipOutputStream(output.get().asFile.outputStream().buffered()).use { zip ->
            for ((name, bytes) in classes) {
                zip.putNextEntry(ZipEntry(name).apply { time = 0 })
                zip.write(bytes)
            }
        }
    }

    private fun rClassesIn(jar: File): List<Pair<String, ByteArray>> = ZipFile(jar).use { zip ->
        zip.entries().toList().filter { R_CLASS.matches(it.name) }.map { it.name to zip.getInputStream(it).readBytes() }
    }

    private companion object {
        val R_CLASS = Regex(""".*/R(\$[a-z]+)?\.class""")
    }
}
