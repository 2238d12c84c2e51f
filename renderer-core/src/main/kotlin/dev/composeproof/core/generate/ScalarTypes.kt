package dev.composeproof.core.generate

import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.toArgb
import androidx.compose.ui.text.AnnotatedString
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.TextUnit
import androidx.compose.ui.unit.sp
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import java.time.OffsetDateTime
import java.time.ZoneOffset
import java.time.ZonedDateTime
import java.util.Date
import java.util.UUID
import kotlin.time.Duration

private val HEX_COLOR = Regex("(?:#|0x)?([0-9a-f]{6}|[0-9a-f]{8})", RegexOption.IGNORE_CASE)
private val DP_SAMPLES = listOf(16.0, 24.0, 32.0, 48.0)
private val SP_SAMPLES = listOf(14.0, 16.0, 20.0)

internal fun scalarOf(type: ValueType, limits: Limits): Scalar? = when (type.className) {
    "kotlin.String", "kotlin.CharSequence", "kotlin.Any", "kotlin.Comparable" -> text(limits) { it }

    "androidx.compose.ui.text.AnnotatedString" -> text(limits) { AnnotatedString(it) }

    "kotlin.Boolean" -> Scalar("boolean", "true or false", { "${it.flag()}" }, ::parseBoolean)

    "kotlin.Char" -> Scalar("formatted", "one character", { it.text().take(1) }, { it.singleOrNull() })

    "kotlin.Byte" -> whole(limits, { it.wholeNumber() % Byte.MAX_VALUE }, String::toByteOrNull)

    "kotlin.Short" -> whole(limits, Seed::wholeNumber, String::toShortOrNull)

    "kotlin.Int" -> if (limits.isColor) {
        color({ it }, { it as Int })
    } else {
        whole(limits, Seed::wholeNumber, String::toIntOrNull)
    }

    "kotlin.Long" -> whole(limits, Seed::longNumber, String::toLongOrNull)

    "java.math.BigInteger" -> whole(limits, Seed::wholeNumber, String::toBigIntegerOrNull)

    "kotlin.Float" -> decimal(limits, { it.decimal(isFloat = true) }, String::toFloatOrNull)

    "kotlin.Double", "kotlin.Number" -> decimal(limits, { it.decimal(isFloat = false) }, String::toDoubleOrNull)

    "java.math.BigDecimal" -> decimal(limits, { it.decimal(isFloat = false) }, String::toBigDecimalOrNull)

    "androidx.compose.ui.graphics.Color" -> color({ Color(it) }, { (it as Color).toArgb() })

    "androidx.compose.ui.unit.Dp" -> measure(limits, "dp", DP_SAMPLES, { Dp(it) }, { (it as Dp).value })

    "androidx.compose.ui.unit.TextUnit" -> measure(limits, "sp", SP_SAMPLES, { it.sp }, { (it as TextUnit).value })

    "kotlin.time.Duration" -> formatted({ "${it.count(5..45)}m" }, { Duration.parse(it) })

    "java.time.Duration" -> formatted({ "PT${it.count(5..45)}M" }, java.time.Duration::parse)

    "java.time.Instant" -> formatted(Seed::instant, Instant::parse)

    "java.time.LocalDate" -> formatted({ it.moment().toLocalDate() }, LocalDate::parse)

    "java.time.LocalTime" -> formatted({ it.moment().toLocalTime() }, LocalTime::parse)

    "java.time.LocalDateTime" -> formatted({ it.moment().toLocalDateTime() }, LocalDateTime::parse)

    "java.time.OffsetDateTime" -> formatted(Seed::moment, OffsetDateTime::parse)

    "java.time.ZonedDateTime" -> formatted(Seed::moment, ZonedDateTime::parse)

    "java.util.Date" -> formatted(Seed::instant, { Date.from(Instant.parse(it)) }, { "${(it as Date).toInstant()}" })

    "java.util.UUID" -> formatted({ UUID.nameUUIDFromBytes("${it.count(0..999_999)}".toByteArray()) }, UUID::fromString)

    else -> null
}

private fun parseBoolean(text: String): Boolean? = text.lowercase().toBooleanStrictOrNull()

private fun Seed.moment(): OffsetDateTime = instant().atOffset(ZoneOffset.UTC)

private fun text(limits: Limits, wrap: (String) -> Any) = Scalar(
    kind = "text",
    expected = limits.sizeInWords().let { if (it.isEmpty()) "text" else "text with a length$it" },
    sample = { seed ->
        val text = seed.text()
        val length = limits.fitSize(text.length)
        "$text ".repeat(length / text.length + 1).take(length)
    },
    parse = { if (limits.fitSize(it.length) == it.length) wrap(it) else null },
    // A provided `Any` can be anything, and its `toString` may differ from run to run.
    show = { (it as? CharSequence)?.toString() },
    bounds = limits.size,
)

private fun whole(limits: Limits, sample: (Seed) -> Long, parse: (String) -> Number?) = Scalar(
    kind = "integer",
    expected = "a whole number${limits.range.inWords().ifEmpty { " that fits its type" }}",
    sample = { "${limits.range.fitWhole(sample(it))}" },
    parse = { text -> parse(text)?.takeIf { it.toDouble() in limits.range } },
    bounds = limits.range,
)

private fun decimal(
    limits: Limits,
    sample: (Seed) -> Double,
    parse: (String) -> Any?,
    unwrap: (Any) -> Number = { it as Number },
) = Scalar(
    kind = "decimal",
    expected = "a number${limits.range.inWords()}",
    sample = { plainNumber(limits.range.fitDecimal(sample(it))) },
    // Converted through a string, since 0.1f as a double is a little more than 0.1.
    parse = { text -> parse(text)?.takeIf { unwrap(it).toString().toDouble() in limits.range } },
    show = { plainNumber(unwrap(it)) },
    bounds = limits.range,
)

/** Takes `16`, `16dp` and `16.dp`. */
private fun measure(limits: Limits, unit: String, samples: List<Double>, wrap: (Float) -> Any, unwrap: (Any) -> Float) =
    decimal(
        limits,
        sample = { it.pick(samples) },
        parse = { it.removeSuffix(unit).removeSuffix(".").toFloatOrNull()?.let(wrap) },
        unwrap = unwrap,
    )

private fun color(wrap: (Int) -> Any, unwrap: (Any) -> Int): Scalar {
    fun hex(argb: Int) = "#" + "%08x".format(argb).removePrefix("ff")
    return Scalar(
        kind = "color",
        expected = "a colour as #RRGGBB or #AARRGGBB",
        sample = { hex(it.argb()) },
        parse = { HEX_COLOR.matchEntire(it)?.groupValues?.get(1)?.padStart(8, 'f')?.toLong(16)?.toInt()?.let(wrap) },
        show = { hex(unwrap(it)) },
    )
}

private fun formatted(sample: (Seed) -> Any, parse: (String) -> Any, show: (Any) -> String = { "$it" }) = Scalar(
    kind = "formatted",
    expected = "a value such as ${sample(Seed("example"))}",
    sample = { "${sample(it)}" },
    parse = { runCatching { parse(it) }.getOrNull() },
    show = show,
)
