package dev.composeproof.core.generate

import dev.composeproof.core.scan.className
import kotlin.metadata.KmClassifier
import kotlin.metadata.KmType
import kotlin.metadata.KmTypeParameter
import kotlin.metadata.isNullable
import kotlin.metadata.isSuspend
import kotlin.metadata.jvm.annotations

private val FUNCTION = Regex("""kotlin\.Function\d+|androidx\.compose\.runtime\.internal\.ComposableFunction\d+""")

/** A Kotlin type with its type parameters filled in. */
internal data class ValueType(
    /** Such as `kotlin.collections.List` or `shop.Order$Line`. */
    val className: String,
    val arguments: List<ValueType> = emptyList(),
    val isNullable: Boolean = false,
    val isComposable: Boolean = false,
    val isSuspend: Boolean = false,
) {
    val simpleName: String
        get() = className.substringAfterLast('.').substringAfterLast('$')

    val isFunction: Boolean
        get() = FUNCTION.matches(className)

    fun argument(index: Int): ValueType = arguments.getOrElse(index) { ANY }

    override fun toString(): String = when {
        isFunction -> "Function"
        arguments.isEmpty() -> simpleName
        else -> arguments.joinToString(prefix = "$simpleName<", postfix = ">")
    }

    companion object {
        val ANY = ValueType("kotlin.Any")
        val STRING = ValueType("kotlin.String")
    }
}

/** Resolves the type parameters of one class or function. One with no argument resolves to its first upper bound. */
internal class TypeScope(private val parameters: List<KmTypeParameter>, arguments: List<ValueType> = emptyList()) {
    private val bound = parameters.map { it.id }.zip(arguments).toMap()

    fun resolve(type: KmType): ValueType {
        val parameterId = (type.classifier as? KmClassifier.TypeParameter)?.id
        if (parameterId != null) {
            val argument = bound[parameterId] ?: boundOf(parameterId)
            return argument.copy(isNullable = argument.isNullable || type.isNullable)
        }
        return ValueType(
            className = type.className ?: ValueType.ANY.className,
            arguments = type.arguments.map { it.type?.let(::resolve) ?: ValueType.ANY },
            isNullable = type.isNullable,
            isComposable = type.annotations.any { it.className == "androidx/compose/runtime/Composable" },
            isSuspend = type.isSuspend,
        )
    }

    /** Drops the bound's own type arguments, since `T : Comparable<T>` would recurse for ever. */
    private fun boundOf(id: Int): ValueType =
        parameters.find { it.id == id }?.upperBounds?.firstOrNull()?.className?.let(::ValueType) ?: ValueType.ANY
}
