package dev.composeproof.core.worker

import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.JsonPrimitive
import com.google.gson.JsonSerializer
import dev.composeproof.core.generated.ExpandResult
import dev.composeproof.core.generated.RenderResult
import java.util.Locale

/** Every report repeats a preview's texts, so they are cut before they leave the worker. */
internal const val MAX_TEXT_LENGTH = 10_000

internal fun String.cutTo(limit: Int): String {
    if (length <= limit) return this
    val kept = if (this[limit - 1].isHighSurrogate()) limit - 1 else limit
    return "${take(kept)} ${cutNote(length - kept, "characters")}"
}

internal fun cutNote(count: Int, things: String): String = "[%,d more %s]".format(Locale.ROOT, count, things)

/** Cuts each text that the user's code has a say in: semantics, warnings, arguments and display names. */
internal fun cuttingGson(): Gson {
    val cutText = JsonSerializer<String> { text, _, _ -> JsonPrimitive(text.cutTo(MAX_TEXT_LENGTH)) }
    val forResults = GsonBuilder().registerTypeAdapter(String::class.java, cutText).create()
    val cutResult = JsonSerializer<Any> { result, _, _ -> forResults.toJsonTree(result) }
    return GsonBuilder()
        .registerTypeAdapter(RenderResult::class.java, cutResult)
        .registerTypeAdapter(ExpandResult::class.java, cutResult)
        .create()
}
