package dev.composeproof.core.generate

import com.google.gson.GsonBuilder
import com.google.gson.JsonElement
import com.google.gson.JsonParseException
import com.google.gson.Strictness

/**
 * One `--arg` value as the user wrote it. Outside JSON, `null` means null for a nullable type, and the word otherwise.
 */
internal class GivenValue(val text: String, val isNull: Boolean = text == "null", val isJsonNull: Boolean = false) {
    /** The value as a JSON array or object, or null if it is neither. */
    fun asJson(): JsonElement? = try {
        STRICT.fromJson(text, JsonElement::class.java)?.takeIf { it.isJsonArray || it.isJsonObject }
    } catch (_: JsonParseException) {
        null
    }

    private companion object {
        val STRICT = GsonBuilder().setStrictness(Strictness.STRICT).create()
    }
}

/** The values of `--arg`, by path. */
internal class GivenValues(written: Map<String, String>) {
    private val values = written.mapValuesTo(LinkedHashMap()) { GivenValue(it.value) }
    private val used = HashSet<String>()

    /** The given paths that matched no parameter or property. */
    val unused: List<String>
        get() = values.keys.filter { it !in used }

    fun take(path: String): GivenValue? = values[path]?.also { used += path }

    fun isNull(path: String): Boolean = values[path]?.isNull == true

    /** Whether anything was given for this path or a part of it. */
    fun touches(path: String): Boolean = values.keys.any { it == path || it.isPartOf(path) }

    /** The names of the properties of [path] for which something was given. */
    fun propertiesOf(path: String): List<String> = values.keys.filter { it.startsWith("$path.") }
        .map { it.removePrefix("$path.").takeWhile { letter -> letter !in ".[" } }

    /** Runs [block] as if no value was given for [path] itself. Values for its parts stay visible. */
    fun <T> ignoring(path: String, block: () -> T): T {
        val hidden = values.remove(path)
        try {
            return block()
        } finally {
            if (hidden != null) values[path] = hidden
        }
    }

    /** Adds one member of a JSON value. A value that the user gave directly for that path takes priority. */
    fun addPart(path: String, json: JsonElement) {
        val text = if (json.isJsonPrimitive) json.asString else json.toString()
        values.putIfAbsent(path, GivenValue(text, isNull = json.isJsonNull, isJsonNull = json.isJsonNull))
    }
}

internal fun String.isPartOf(path: String): Boolean = startsWith("$path.") || startsWith("$path[")
