package dev.composeproof.core.generate

import com.google.gson.JsonPrimitive
import java.lang.reflect.Array as JvmArray

private const val GENERATED_SIZE = 3
private const val MAX_GIVEN_SIZE = 10_000

/** Only this many elements are described in the report. The others are still built. */
private const val DESCRIBED_ELEMENTS = 3

/** A list, set, array or map. `--arg` gives it a size, or its elements as JSON. */
internal fun Planner.planCollection(site: Site): Planned? {
    val collection = collectionOf(site.type, classes) ?: return null
    val written = given.take(site.path)
    val provided = site.provided?.let(::elementsOf)
    val size = when {
        written != null -> givenSize(site, written, collection.isMap)
        site.origin is Origin.Generated -> generatedSize(site, collection.element)
        else -> provided?.size ?: if (given.touches(site.path)) site.limits.fitSize(GENERATED_SIZE) else null
    }
    val isMade = site.origin is Origin.Generated || given.touches(site.path)
    val planned = if (isMade) size ?: 0 else minOf(size ?: 0, DESCRIBED_ELEMENTS)

    fun elementAt(index: Int): Planned {
        val isProvided = provided != null && index < provided.size
        val origin = if (isProvided) Origin.Provided(provided[index]) else Origin.Generated
        return plan(Site("${site.path}[$index]", collection.element, origin, Limits(site.limits.range), site.owners))
    }
    val elements = try {
        List(planned, ::elementAt)
    } catch (recursion: RecursiveType) {
        if (written != null || site.limits.fitSize(0) > 0) throw recursion
        emptyList()
    }
    val info = site.info("list", (if (isMade) elements.size else size)?.toString(), written != null)
    val parts = elements.filterIndexed { index, _ ->
        index < DESCRIBED_ELEMENTS || given.touches("${site.path}[$index]")
    }
    return Planned(listOf(site.limits.size.addTo(info)) + parts.flatMap { it.infos }) {
        collection.build(elements.map { it.make() })
    }
}

private fun Planner.generatedSize(site: Site, element: ValueType): Int =
    site.limits.fitSize(if (shouldStopNesting(site) && !isScalar(element)) 0 else GENERATED_SIZE)

private fun Planner.givenSize(site: Site, written: GivenValue, isMap: Boolean): Int {
    val json = written.asJson()
    val size = when {
        json == null -> written.text.toIntOrNull()

        json.isJsonArray -> json.asJsonArray.onEachIndexed { index, element ->
            given.addPart("${site.path}[$index]", element)
        }.size()

        isMap -> json.asJsonObject.entrySet().onEachIndexed { index, (key, value) ->
            given.addPart("${site.path}[$index].first", JsonPrimitive(key))
            given.addPart("${site.path}[$index].second", value)
        }.size

        else -> null
    }
    if (size != null && size in 0..MAX_GIVEN_SIZE && site.limits.fitSize(size) == size) return size
    val sizes = site.limits.sizeInWords().ifEmpty { " up to $MAX_GIVEN_SIZE" }
    throw wrongValue(site, "a size$sizes, or its elements as a JSON ${if (isMap) "object" else "array"}", written)
}

/** Null for a type such as a sequence, which may be infinite or readable only once. */
private fun elementsOf(collection: Any): List<Any?>? = when {
    collection is Collection<*> -> collection.toList()
    collection is Map<*, *> -> collection.toList()
    collection.javaClass.isArray -> List(JvmArray.getLength(collection)) { JvmArray.get(collection, it) }
    else -> null
}
