package dev.composeproof.core.generate

import dev.composeproof.core.generated.ArgumentInfo
import dev.composeproof.core.scan.argument
import dev.composeproof.core.scan.simpleName
import org.objectweb.asm.tree.AnnotationNode

/** A range that includes both ends. A null end is unbounded. */
internal data class NumberRange(val min: Double? = null, val max: Double? = null) {
    operator fun contains(value: Double) = (min == null || value >= min) && (max == null || value <= max)

    /** Returns [value] if it is in range. Otherwise maps it into the range, so that consecutive values still differ. */
    fun fitWhole(value: Long): Long = when {
        value.toDouble() in this -> value
        min != null && max != null -> min.toLong() + value.mod((max - min + 1).toLong().coerceAtLeast(1))
        min != null -> min.toLong() + value
        else -> checkNotNull(max).toLong() - value
    }

    fun fitDecimal(value: Double): Double = when {
        value in this -> value
        min != null && max != null -> (min + max) / 2
        min != null -> min + value
        else -> checkNotNull(max) - value
    }

    fun addTo(info: ArgumentInfo) = info.copy(min = min, max = max)

    /** The range as words to append to a noun, as in `a number from 0 to 5`. */
    fun inWords(): String = when {
        min != null && max != null -> " from ${plainNumber(min)} to ${plainNumber(max)}"
        min != null -> " of at least ${plainNumber(min)}"
        max != null -> " of at most ${plainNumber(max)}"
        else -> ""
    }
}

/** The values that a parameter's annotations allow. Annotations are matched by simple name, in any package. */
internal data class Limits(
    val range: NumberRange = NumberRange(),
    val size: NumberRange = NumberRange(),
    val sizeMultiple: Int = 1,
    val isColor: Boolean = false,
    /** The name of a resource annotation, such as `DrawableRes`. */
    val resourceKind: String? = null,
) {
    /** The allowed size that is nearest to [wanted]. */
    fun fitSize(wanted: Int): Int {
        val max = size.max?.toInt() ?: Int.MAX_VALUE
        val within = wanted.coerceAtLeast(size.min?.toInt() ?: 0).coerceAtMost(max)
        val roundedUp = within + (-within).mod(sizeMultiple)
        return if (roundedUp <= max) roundedUp else roundedUp - sizeMultiple
    }

    fun sizeInWords(): String = size.inWords() + if (sizeMultiple > 1) " in multiples of $sizeMultiple" else ""

    companion object {
        /** An end that `@FloatRange` excludes is moved inwards by this much. */
        private const val OPEN_END = 0.001

        fun of(annotations: List<AnnotationNode>): Limits {
            fun named(vararg names: String) = annotations.find { it.simpleName in names }
            val size = named("Size")
            return Limits(
                range = named("IntRange", "FloatRange")?.let(::rangeOf) ?: NumberRange(),
                size = size?.let(::sizeOf) ?: NumberRange(),
                sizeMultiple = size?.number("multiple")?.toInt()?.coerceAtLeast(1) ?: 1,
                isColor = named("ColorInt") != null,
                resourceKind = annotations.map { it.simpleName }.find { it.endsWith("Res") },
            )
        }

        private fun rangeOf(range: AnnotationNode): NumberRange {
            fun inset(name: String) = if (range.argument<Boolean>(name) == false) OPEN_END else 0.0
            return NumberRange(
                range.number("from")?.plus(inset("fromInclusive")),
                range.number("to")?.minus(inset("toInclusive")),
            )
        }

        private fun sizeOf(size: AnnotationNode): NumberRange {
            val exact = size.number("value")?.takeIf { it >= 0 }
            return NumberRange(exact ?: size.number("min"), exact ?: size.number("max"))
        }

        private fun AnnotationNode.number(name: String) = argument<Number>(name)?.toDouble()?.takeIf { it.isFinite() }
    }
}

/** Formats a number with no exponent and no trailing zeros. */
internal fun plainNumber(number: Number): String =
    "$number".toBigDecimalOrNull()?.stripTrailingZeros()?.toPlainString() ?: "$number"
