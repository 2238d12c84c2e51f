package dev.composeproof.core.compile

import com.google.gson.Gson
import dev.composeproof.core.generated.Request
import dev.composeproof.core.generated.Response
import dev.composeproof.core.worker.Channel
import dev.composeproof.core.worker.describeFailure
import java.util.Timer
import kotlin.concurrent.schedule

private const val IDLE_MILLIS = 500L

/** The resident compiler. Its classpath holds the project's Kotlin compiler, and no Compose. */
fun main() {
    val channel = Channel.connect()
    val gson = Gson()
    val compiler = Recompiler()
    val timer = Timer("composeproof-collector", true)
    while (true) {
        // Collecting garbage between two saves spares the next compilation that pause.
        val collection = timer.schedule(IDLE_MILLIS) { System.gc() }
        val request = gson.fromJson(channel.receive(), Request::class.java)
        collection.cancel()
        val response = runCatching { Response(compile = compiler.recompile(checkNotNull(request.compile))) }
        channel.send(gson.toJson(response.getOrElse { Response(thrown = describeFailure(it)) }))
    }
}
