package dev.composeproof.core.worker

import java.net.InetAddress
import java.net.Socket
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread
import kotlin.system.exitProcess

/**
 * Reads a launch setting. It is an environment variable if the engine started this JVM, and a system property if the
 * sidecar's Renderer.kt runs the worker in its own JVM.
 */
internal fun launchSetting(name: String): String = System.getProperty(name) ?: System.getenv(name)

/** Exchanges lines with the engine over a loopback socket, so that a preview's output cannot corrupt the protocol. */
class Channel private constructor(private val socket: Socket, private val answerAside: (String) -> String) {
    private val requests = LinkedBlockingQueue<String>()
    private val answers = LinkedBlockingQueue<String>()
    private val writer = socket.getOutputStream().bufferedWriter()

    /** Waits for the next request. It ignores interrupts, which a preview can leave behind or send from another thread. */
    fun receive(): String {
        while (true) {
            try {
                return requests.take()
            } catch (_: InterruptedException) {
                continue
            }
        }
    }

    /**
     * Waits for the answer to a question, and keeps an interrupt for the caller. The waits are timed, since a preview's
     * thread that waits with no limit counts as idle, and the image would be taken without its work.
     */
    fun receiveAnswer(): String {
        var wasInterrupted = false
        while (true) {
            try {
                val line = answers.poll(ANSWER_POLL_MILLIS, TimeUnit.MILLISECONDS) ?: continue
                if (wasInterrupted) Thread.currentThread().interrupt()
                return line
            } catch (_: InterruptedException) {
                wasInterrupted = true
            }
        }
    }

    @Synchronized
    fun send(line: String) {
        writer.write(line)
        writer.write("\n")
        writer.flush()
    }

    /** Reads on its own thread, so that the JVM ends with the engine even while a preview hangs. */
    private fun listen() = thread(isDaemon = true, name = "composeproof-channel") {
        // If the port is a property, the JVM belongs to the sidecar's Renderer.kt, which ends it itself.
        val isOwnJvm = System.getProperty("COMPOSEPROOF_PORT") == null
        try {
            socket.getInputStream().bufferedReader().forEachLine { line ->
                when {
                    line.startsWith(ANSWER_PREFIX) -> answers.add(line.removePrefix(ANSWER_PREFIX))
                    line.startsWith(ASIDE_PREFIX) -> replyInBackground(line.removePrefix(ASIDE_PREFIX))
                    line != EXIT_LINE -> requests.add(line)
                    isOwnJvm -> exitInBackground()
                }
            }
        } finally {
            if (isOwnJvm) Runtime.getRuntime().halt(0)
        }
    }

    /** An empty reply makes the engine ask again in turn, and any failure is reported then. */
    private fun replyInBackground(request: String) = thread(isDaemon = true, name = "composeproof-aside") {
        send(ASIDE_PREFIX + runCatching { answerAside(request) }.getOrDefault(""))
    }

    /** Runs the hook that saves the preview's stack. Another hook may hang, so the channel goes on listening. */
    private fun exitInBackground() {
        Thread({ exitProcess(1) }, "composeproof-exit").start()
    }

    companion object {
        private const val EXIT_LINE = "exit"
        private const val ANSWER_PREFIX = "answer "
        private const val ASIDE_PREFIX = "aside "
        private const val ANSWER_POLL_MILLIS = 100L

        /** [answerAside] is for requests that do not wait for their turn. */
        fun connect(answerAside: (String) -> String = ::scanAside): Channel {
            val socket = Socket(InetAddress.getByName("127.0.0.1"), launchSetting("COMPOSEPROOF_PORT").toInt())
            socket.tcpNoDelay = true
            return Channel(socket, answerAside).apply {
                listen()
                send(launchSetting("COMPOSEPROOF_TOKEN"))
            }
        }
    }
}
