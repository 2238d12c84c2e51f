package dev.composeproof.core.worker

import java.net.InetAddress
import java.net.Socket
import java.util.concurrent.LinkedBlockingQueue
import kotlin.concurrent.thread

/** In the environment of a JVM that the engine launched, and among the properties of one that it was lent. */
internal fun launchValue(name: String): String = System.getProperty(name) ?: System.getenv(name)

/** Lines to and from the engine, over a loopback socket that nothing a preview prints can reach. */
class Channel private constructor(private val socket: Socket) {
    private val incoming = LinkedBlockingQueue<String>()
    private val writer = socket.getOutputStream().bufferedWriter()

    /** A preview may leave this thread interrupted, or have another thread interrupt it at any later time. */
    fun receive(): String {
        while (true) {
            try {
                return incoming.take()
            } catch (_: InterruptedException) {
                continue
            }
        }
    }

    fun send(line: String) {
        writer.write(line)
        writer.write("\n")
        writer.flush()
    }

    /** On a thread of its own, so that the JVM ends with the engine even while a preview hangs. */
    private fun listen() = thread(isDaemon = true, name = "composeproof-channel") {
        try {
            socket.getInputStream().bufferedReader().forEachLine(incoming::add)
        } finally {
            // The sidecar's Renderer.kt lends us its JVM, and ends it itself.
            if (System.getProperty("COMPOSEPROOF_PORT") == null) Runtime.getRuntime().halt(0)
        }
    }

    companion object {
        fun connect(): Channel {
            val socket = Socket(InetAddress.getByName("127.0.0.1"), launchValue("COMPOSEPROOF_PORT").toInt())
            socket.tcpNoDelay = true
            return Channel(socket).apply {
                listen()
                send(launchValue("COMPOSEPROOF_TOKEN"))
            }
        }
    }
}
