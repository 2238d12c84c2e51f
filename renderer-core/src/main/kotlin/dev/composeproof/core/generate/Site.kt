package dev.composeproof.core.generate

import dev.composeproof.core.generated.ArgumentInfo

/** Where a value comes from, unless `--arg` gives one. */
internal sealed interface Origin {
    data object Generated : Origin

    /** The declared default value, which only the compiled code can compute. */
    data object Default : Origin

    /** One of the user's providers made it. */
    class Provided(val value: Any?) : Origin
}

/** A place that needs a value: a parameter, or a property or element nested in one. */
internal data class Site(
    /** Such as `order.lines[0].name`. */
    val path: String,
    val type: ValueType,
    val origin: Origin,
    val limits: Limits = Limits(),
    /** The classes that enclose this value, outermost first. */
    val owners: List<String> = emptyList(),
) {
    val provided: Any?
        get() = (origin as? Origin.Provided)?.value

    val seed: Seed
        get() = Seed(path)

    /** The origin of a property or element of this value. [read] extracts that part from a provided value. */
    fun originOfPart(read: (Any) -> Origin?): Origin = when (origin) {
        is Origin.Provided -> origin.value?.let(read) ?: Origin.Generated
        else -> origin
    }

    fun info(kind: String, value: String? = null, isGiven: Boolean = false): ArgumentInfo {
        val source = when {
            isGiven -> "given"
            origin is Origin.Provided -> "provided"
            origin is Origin.Default -> "default"
            else -> "generated"
        }
        return ArgumentInfo(path, type.simpleName, kind, value, source, nullable = false)
    }
}

/**
 * A value that is described but not built yet. Planning runs no constructor, so it is safe to plan a parameter that
 * will keep its default.
 */
internal class Planned(val infos: List<ArgumentInfo>, val make: () -> Any?) {
    constructor(info: ArgumentInfo, make: () -> Any?) : this(listOf(info), make)

    fun map(wrap: (Any?) -> Any?) = Planned(infos) { wrap(make()) }

    fun describedAs(change: (ArgumentInfo) -> ArgumentInfo) = Planned(infos.take(1).map(change) + infos.drop(1), make)
}

/** No value of this site's type can be built. */
internal open class UnbuildableType(site: Site, reason: String) :
    RuntimeException("Cannot generate ${site.path}, of type ${site.type}: $reason.")

/** A type contains itself, and has no nullable property or collection at which the recursion could stop. */
internal class RecursiveType(site: Site) :
    UnbuildableType(site, "it holds itself, with no null or empty collection to end it")

/** The `--arg` value for [path] is not valid. */
internal class InvalidArgument(val path: String, val reason: String) : RuntimeException(reason)
