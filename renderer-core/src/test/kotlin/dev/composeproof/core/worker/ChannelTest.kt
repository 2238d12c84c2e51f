package dev.composeproof.core.worker

import org.junit.Rule
import org.junit.rules.Timeout
import java.net.InetAddress
import java.net.ServerSocket
import kotlin.test.AfterTest
import kotlin.test.Test
import kotlin.test.assertEquals

/** The test plays the engine, on a loopback port of its own. */
class ChannelTest {
    /** Only so that a lost line fails the test instead of hanging it. */
    @get:Rule
    val timeout: Timeout = Timeout.seconds(60)

    private val server = ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")).apply {
        // Never cleared: without the port among the properties, a channel halts the JVM when it closes.
        System.setProperty("COMPOSEPROOF_PORT", "$localPort")
        System.setProperty("COMPOSEPROOF_TOKEN", "the token")
    }
    private val channel = Channel.connect { "${it.toInt() + 1}" }
    private val engine = server.accept()
    private val fromWorker = engine.getInputStream().bufferedReader(Charsets.UTF_8)

    private fun sendToWorker(text: String) = engine.getOutputStream().write(text.toByteArray(Charsets.UTF_8))

    @AfterTest
    fun close() {
        engine.close()
        server.close()
    }

    @Test
    fun `the token comes first and each message is a line of UTF-8`() {
        channel.send("é漢😀")

        assertEquals(listOf("the token", "é漢😀"), List(2) { fromWorker.readLine() })
    }

    @Test
    fun `lines arrive whole and in order however they were written`() {
        val long = "漢".repeat(100_000)
        sendToWorker("one\ntw")
        assertEquals("one", channel.receive())

        sendToWorker("o\n$long\n")

        assertEquals(listOf("two", long), List(2) { channel.receive() })
    }

    @Test
    fun `an answer overtakes a request that waits for its turn`() {
        sendToWorker("next\nanswer {}\n")

        assertEquals("{}", channel.receiveAnswer())
        assertEquals("next", channel.receive())
    }

    @Test
    fun `a request aside is answered while others wait, and with nothing if it fails`() {
        fromWorker.readLine()

        sendToWorker("next\naside 1\n")
        assertEquals("aside 2", fromWorker.readLine())
        sendToWorker("aside no number\n")
        assertEquals("aside ", fromWorker.readLine())
        assertEquals("next", channel.receive())
    }

    @Test
    fun `an interrupt does not lose a line`() {
        sendToWorker("one\n")
        Thread.currentThread().interrupt()

        assertEquals("one", channel.receive())
    }
}
