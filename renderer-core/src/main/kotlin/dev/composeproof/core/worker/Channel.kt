package dev.composeproof.core.worker

import java.net.InetAddress
import java.net.Socket
import java.util.concurrent.LinkedBlockingQueue
import kotlin.concurrent.thread

/** Lines to and from the engine, over a loopback socket that nothing a preview prints can reach. */
class Channel private constructor(private val socket: Socket) {
    private val incoming = LinkedBlockingQueue<String>()
    private val writer = socket.getOutputStream().bufferedWriter()

    fun receive(): String = incoming.take()

    fun send(line: String) {
        writer.write(line)
        writer.write("\n")
        writer.flush()
    }

    /** On a thread of its own, so that the JVM ends with the engine even while a preview hangs. */
    private fun listen() = thread(isDaemon = true, name = "composeproof-channel") {
        try {
            socket.getInputStream().bufferedReader().forEachLine(incoming::put)
        } finally {
            Runtime.getRuntime().halt(0)
        }
    }

    companion object {
        fun connect(): Channel {
            val socket = Socket(InetAddress.getByName("127.0.0.1"), System.getenv("COMPOSEPROOF_PORT").toInt())
            socket.tcpNoDelay = true
            return Channel(socket).apply {
                listen()
                send(System.getenv("COMPOSEPROOF_TOKEN"))
            }
        }
    }
}
