package dev.composeproof.core.generate

/** A type whose values are written as a single string. Generated values are parsed from such a string too. */
internal class Scalar(
    /** See `ArgumentInfo.kind`. */
    val kind: String,
    /** Describes the valid values in an error message, after the words "it takes". */
    val expected: String,
    val sample: (Seed) -> String,
    /** Returns null for text that is not a valid value. */
    val parse: (String) -> Any?,
    val show: (Any) -> String? = { "$it" },
    val bounds: NumberRange = NumberRange(),
)

internal fun isScalar(type: ValueType): Boolean = scalarOf(type, Limits()) != null

internal fun Planner.planScalar(site: Site): Planned? {
    val scalar = scalarOf(site.type, site.limits) ?: return null
    val written = given.take(site.path)
    val resourceKind = site.limits.resourceKind
    if (resourceKind != null && written == null) {
        return planResource(site, resourceKind)
    }

    val value = when {
        written != null -> written.parsedBy(scalar) ?: throw wrongValue(site, scalar.expected, written)

        site.origin is Origin.Generated ->
            scalar.parse(scalar.sample(site.seed)) ?: throw UnbuildableType(site, "its annotations allow no value")

        else -> site.provided
    }
    val shown = value?.let(scalar.show)?.let { if (it == "null" && site.type.isNullable) QUOTED_NULL else it }
    return Planned(scalar.bounds.addTo(site.info(scalar.kind, shown, written != null))) { value }
}

/** How a user writes the string "null" for a nullable text. */
private const val QUOTED_NULL = "\"null\""

private fun GivenValue.parsedBy(scalar: Scalar): Any? =
    if (isJsonNull) null else scalar.parse(if (text == QUOTED_NULL) "null" else text)

internal fun wrongValue(site: Site, expected: String, written: GivenValue): InvalidArgument {
    val orNull = if (site.type.isNullable) ", or null" else ""
    return InvalidArgument(site.path, "it takes $expected$orNull, not \"${written.text}\"")
}
