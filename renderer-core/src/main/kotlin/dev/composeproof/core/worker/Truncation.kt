package dev.composeproof.core.worker

import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.JsonPrimitive
import com.google.gson.JsonSerializer
import dev.composeproof.core.generated.ExpandResult
import dev.composeproof.core.generated.RenderResult
import java.util.Locale

/** Every report repeats a preview's texts, so long ones are truncated before they leave the worker. */
internal const val MAX_TEXT_LENGTH = 10_000

internal fun String.truncate(limit: Int): String {
    if (length <= limit) return this
    val kept = if (this[limit - 1].isHighSurrogate()) limit - 1 else limit
    return "${take(kept)} ${omissionNote(length - kept, "characters")}"
}

internal fun omissionNote(count: Int, things: String): String = "[%,d more %s]".format(Locale.ROOT, count, things)

/** Truncates every text that comes from the user's code: semantics, warnings, arguments and display names. */
internal fun truncatingGson(): Gson {
    val truncateText = JsonSerializer<String> { text, _, _ -> JsonPrimitive(text.truncate(MAX_TEXT_LENGTH)) }
    val forResults = GsonBuilder().registerTypeAdapter(String::class.java, truncateText).create()
    val truncateResult = JsonSerializer<Any> { result, _, _ -> forResults.toJsonTree(result) }
    return GsonBuilder()
        .registerTypeAdapter(RenderResult::class.java, truncateResult)
        .registerTypeAdapter(ExpandResult::class.java, truncateResult)
        .create()
}
