package dev.composeproof.core.worker

import com.google.gson.Gson
import dev.composeproof.core.generated.Answer
import dev.composeproof.core.generated.Question
import dev.composeproof.core.generated.Response

/** Asks the engine for work that it does better. Any thread may ask, while the engine waits for a response. */
object Engine {
    private val gson = Gson()
    private var channel: Channel? = null

    @Synchronized
    fun ask(question: Question): Answer {
        val listening = checkNotNull(channel) { "The preview that this work belongs to has ended." }
        listening.send(gson.toJson(Response(question = question)))
        val answer = gson.fromJson(listening.receiveAnswer(), Answer::class.java)
        answer.problem?.let(::error)
        return answer
    }

    /** Between requests, the engine would not hear a thread that a preview left behind. */
    internal fun <T> whileListening(on: Channel, work: () -> T): T {
        synchronized(this) { channel = on }
        try {
            return work()
        } finally {
            synchronized(this) { channel = null }
        }
    }
}
