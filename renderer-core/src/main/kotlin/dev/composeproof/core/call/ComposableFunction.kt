package dev.composeproof.core.call

import androidx.compose.runtime.Composer
import org.objectweb.asm.Type
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.lang.reflect.Modifier

/**
 * Calls a composable by reflection. The Compose compiler follows its parameters with a `Composer`, some `$changed`
 * ints and, if any parameter has a default, `$default` ints whose bits select the defaults.
 */
internal class ComposableFunction private constructor(private val method: Method, private val receiver: Any?) {
    private val types = method.parameterTypes
    private val parameterCount = types.lastIndexOf(Composer::class.java)

    /** Parameters that [supplied] lacks take their defaults. Unlike in `ComposableMethod`, null is a value. */
    fun call(composer: Composer, supplied: Map<Int, Any?>) {
        val arguments = Array(types.size) { zeroOf(types[it]) }
        arguments[parameterCount] = composer
        val firstMask = types.size - (parameterCount + BITS_PER_MASK - 1) / BITS_PER_MASK
        for (position in 0 until parameterCount) {
            if (position in supplied) {
                arguments[position] = unboxed(supplied[position], types[position])
            } else {
                val mask = firstMask + position / BITS_PER_MASK
                arguments[mask] = arguments[mask] as Int or (1 shl position % BITS_PER_MASK)
            }
        }
        try {
            method.invoke(receiver, *arguments)
        } catch (wrapper: InvocationTargetException) {
            throw wrapper.targetException
        }
    }

    /** A value class travels as what it wraps, unless the parameter is nullable or generic. */
    private fun unboxed(value: Any?, type: Class<*>): Any? {
        val unbox = value?.javaClass?.declaredMethods?.find { it.name == "unbox-impl" } ?: return value
        val isMangled = '-' in method.name
        val takesBox = type.isInstance(value) && !(isMangled && type == unbox.returnType)
        return if (takesBox) value else unbox.apply { isAccessible = true }.invoke(value)
    }

    companion object {
        private const val BITS_PER_MASK = 31

        fun find(owner: Class<*>, name: String, descriptor: String): ComposableFunction {
            val method = (owner.declaredMethods + owner.methods)
                .first { it.name == name && Type.getMethodDescriptor(it) == descriptor }
            method.isAccessible = true
            return ComposableFunction(method, if (Modifier.isStatic(method.modifiers)) null else instanceOf(owner))
        }
    }
}
