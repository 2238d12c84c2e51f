package dev.composeproof.android.host

import java.io.File
import java.util.concurrent.CompletableFuture

/** Android's fonts, which another core unpacks or checks while Robolectric starts. */
object SystemFonts {
    private const val FOLDER = "fonts/"
    private const val FONT_LIST = "fonts/fonts.xml"

    private lateinit var unpacking: CompletableFuture<File>

    fun beginUnpacking() {
        unpacking = CompletableFuture.supplyAsync(::unpack)
    }

    fun awaitFolder(): File = unpacking.join()

    private fun unpack(): File = UnpackedJar.of(checkNotNull(javaClass.classLoader.getResource(FOLDER))).use { jar ->
        val listed = jar.readText(FONT_LIST)
        // Android opens only the fonts that the list names. The others are over two thirds of the bytes.
        val needed = jar.namesIn(FOLDER).filter { it == FONT_LIST || it.removePrefix(FOLDER) in listed }
        jar.unpack(needed).resolve(FOLDER)
    }
}
