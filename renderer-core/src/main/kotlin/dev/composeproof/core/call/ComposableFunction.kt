package dev.composeproof.core.call

import androidx.compose.runtime.Composer
import org.objectweb.asm.Type
import java.lang.reflect.Method
import java.lang.reflect.Modifier

/** An argument, with the name of the class that its parameter is declared as. */
internal class Supplied(val value: Any?, private val declaredClass: String? = null) {
    /** Unboxes an instance of a value class, unless the JVM parameter's [type] is that class itself. */
    fun passedAs(type: Class<*>): Any? {
        if (value == null || value.javaClass.name != declaredClass || value.javaClass == type) return value
        val unbox = value.javaClass.declaredMethods.find { it.name == "unbox-impl" } ?: return value
        return unbox.apply { isAccessible = true }.invoke(value)
    }
}

/**
 * Calls a composable by reflection. After the declared parameters, the Compose compiler adds a `Composer` and some
 * `$changed` ints. If any parameter has a default, it also adds `$default` bit masks that say which to use.
 */
internal class ComposableFunction private constructor(declared: Method, private val receiver: Any?) {
    private val parameterCount = declared.parameterTypes.lastIndexOf(Composer::class.java)
    private val method = (defaultsOfOpenMember(declared) ?: declared).apply { isAccessible = true }
    private val types = method.parameterTypes

    /** Parameters missing from [supplied] take their defaults. Unlike `ComposableMethod`, this can pass a real null. */
    fun call(composer: Composer, supplied: Map<Int, Supplied>) {
        val arguments = Array(types.size) { zeroOf(types[it]) }
        val composerPosition = types.lastIndexOf(Composer::class.java)
        arguments[composerPosition] = composer
        if (composerPosition > parameterCount) arguments[parameterCount] = receiver

        val firstMask = types.size - (composerPosition + BITS_PER_MASK - 1) / BITS_PER_MASK
        for (position in 0 until parameterCount) {
            val argument = supplied[position]
            if (argument != null) {
                arguments[position] = argument.passedAs(types[position])
            } else {
                val mask = firstMask + position / BITS_PER_MASK
                arguments[mask] = arguments[mask] as Int or (1 shl position % BITS_PER_MASK)
            }
        }
        method.invokeUnwrapped(receiver, *arguments)
    }

    /**
     * The defaults of an open member are in a synthetic static method, which takes the receiver after the parameters.
     */
    private fun defaultsOfOpenMember(declared: Method): Method? {
        val owner = declared.declaringClass
        val wanted = declared.parameterTypes.take(parameterCount) + owner
        return optionalClass("${owner.name}\$ComposeDefaultImpls")?.declaredMethods?.find {
            it.name == "${declared.name}\$default" && it.parameterTypes.take(wanted.size) == wanted
        }
    }

    companion object {
        private const val BITS_PER_MASK = 31

        fun find(owner: Class<*>, name: String, descriptor: String): ComposableFunction {
            val method = findMethod(owner, name, descriptor)
            return ComposableFunction(method, receiverOf(method, owner))
        }
    }
}

internal fun findMethod(owner: Class<*>, name: String, descriptor: String): Method =
    (owner.declaredMethods + owner.methods).first { it.name == name && Type.getMethodDescriptor(it) == descriptor }

internal fun receiverOf(method: Method, owner: Class<*>): Any? =
    if (Modifier.isStatic(method.modifiers)) null else instanceOf(owner)
