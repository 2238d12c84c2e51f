package dev.composeproof.android.host

import java.io.File
import java.net.JarURLConnection
import java.util.concurrent.CompletableFuture
import java.util.zip.ZipFile

/** Android's fonts, which another core unpacks while Robolectric starts. */
object SystemFonts {
    const val FOLDER = "fonts/"
    private const val FONT_LIST = "fonts.xml"
    private const val BUFFER_BYTES = 256 * 1024

    private val folder = newScratchFolder("fonts")
    private lateinit var unpacking: CompletableFuture<Void>

    fun beginUnpacking() {
        System.setProperty("robolectric.nativeruntime.fontdir", folder.path + File.separator)
        val jar = checkNotNull(javaClass.classLoader.getResource(FOLDER)).openConnection() as JarURLConnection
        unpacking = CompletableFuture.runAsync { unpack(File(jar.jarFileURL.toURI())) }
    }

    fun await() {
        unpacking.join()
    }

    private fun unpack(jar: File) {
        ZipFile(jar).use { zip ->
            val listed = zip.getInputStream(zip.getEntry(FOLDER + FONT_LIST)).use { it.reader().readText() }
            for (entry in zip.entries().asSequence().filter { it.name.startsWith(FOLDER) && !it.isDirectory }) {
                val name = File(entry.name).name
                // Android opens only the fonts that the list names. The others are over two thirds of the bytes.
                if (name != FONT_LIST && name !in listed) continue
                folder.resolve(name).outputStream().use { output ->
                    zip.getInputStream(entry).use { it.copyTo(output, BUFFER_BYTES) }
                }
            }
        }
    }
}
