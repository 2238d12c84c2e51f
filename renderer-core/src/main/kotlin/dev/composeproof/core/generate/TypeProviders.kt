package dev.composeproof.core.generate

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.call.findMethod
import dev.composeproof.core.call.receiverOf
import dev.composeproof.core.generated.TypeProvider
import org.objectweb.asm.Type

/** The module's `@Generate` functions. Each replaces the generated values of the type that it returns. */
internal class TypeProviders(providers: List<TypeProvider>, private val classes: UserClasses) {
    private class Resolved(val provider: TypeProvider, val name: String, val returns: ValueType)

    private val resolved by lazy {
        providers.mapNotNull { provider ->
            val file = classes.file(provider.className)
            val function = file?.method(provider.methodName, provider.descriptor)?.let(file::function)
            function?.let { Resolved(provider, it.name, TypeScope(it.typeParameters).resolve(it.returnType)) }
        }
    }

    /** Null if no function returns the site's type. */
    fun provide(site: Site): Origin? {
        val matching = resolved.filter { it.returns.fits(site.type) }
        if (matching.size > 1) {
            val names = matching.joinToString(" and ") { it.name }
            throw PreviewRefused("The @Generate functions $names both give a ${site.type}. Keep one of them.")
        }
        return matching.singleOrNull()?.let { Origin.Provided(call(it, site.seed.index)) }
    }

    private fun call(function: Resolved, index: Int): Any? {
        val (className, methodName, descriptor) = function.provider
        val parameters = Type.getArgumentTypes(descriptor).toList()
        if (parameters.isNotEmpty() && parameters != listOf(Type.INT_TYPE)) {
            throw PreviewRefused(
                "The @Generate function ${function.name} must not be composable or suspend, " +
                    "and can take only an Int: the value's position in its collection.",
            )
        }
        val owner = classes.load(className)
        val method = findMethod(owner, methodName, descriptor).apply { isAccessible = true }
        val receiver = receiverOf(method, owner)
        val raw = if (parameters.isEmpty()) method.invoke(receiver) else method.invoke(receiver, index)
        return classes.boxed(raw, function.returns)
    }

    private fun ValueType.fits(wanted: ValueType): Boolean =
        className == wanted.className && arguments == wanted.arguments && (wanted.isNullable || !isNullable)
}
