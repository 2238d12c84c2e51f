package dev.composeproof.core

import java.security.MessageDigest
import java.util.HexFormat

/** RGBA rows with straight alpha. */
class Pixels(val width: Int, val height: Int, val rgba: ByteArray) {
    /** Must equal `pixelHash` in src/image/bitmap.ts. */
    fun hash(): String {
        val digest = MessageDigest.getInstance("SHA-256")
        digest.update("${width}x$height\n".toByteArray())
        return HexFormat.of().formatHex(digest.digest(rgba))
    }

    companion object {
        const val BYTES_PER_PIXEL = 4

        fun transparentDot() = Pixels(1, 1, ByteArray(BYTES_PER_PIXEL))
    }
}
