package dev.composeproof.core.call

import org.objectweb.asm.Type
import java.lang.reflect.Constructor
import java.lang.reflect.Executable
import java.lang.reflect.Method

private const val MARKER = "kotlin.jvm.internal.DefaultConstructorMarker"

/** Calls a Kotlin constructor that has [count] parameters. Those missing from [supplied] take their defaults. */
internal fun construct(type: Class<*>, descriptor: String, count: Int, supplied: Map<Int, Supplied>): Any {
    val box = type.boxMethod
    // A value class's constructors are static methods that return the unboxed value.
    val all: List<Executable> = when (box) {
        null -> type.declaredConstructors.toList()
        else -> type.declaredMethods.filter { it.name.startsWith("constructor-impl") }
    }
    val declared = all.first { descriptorOf(it) == descriptor }
    val target = if (supplied.size == count) declared else defaultsConstructor(all, declared, count)

    val types = target.parameterTypes
    val arguments = Array(types.size) { position ->
        val argument = supplied[position]
        if (argument == null) zeroOf(types[position]) else argument.passedAs(types[position])
    }
    for (position in (0 until count) - supplied.keys) {
        val mask = count + position / Int.SIZE_BITS
        arguments[mask] = arguments[mask] as Int or (1 shl position % Int.SIZE_BITS)
    }
    target.isAccessible = true
    if (target is Constructor<*>) return target.newInstance(*arguments)
    return checkNotNull(box).invoke(null, (target as Method).invoke(null, *arguments))
}

/**
 * Finds the synthetic constructor that applies defaults. It takes bit masks and a marker after the parameters. It may
 * box some parameters, so the candidate with the most matching types is chosen.
 */
private fun defaultsConstructor(all: List<Executable>, declared: Executable, count: Int): Executable {
    val masks = (count + Int.SIZE_BITS - 1) / Int.SIZE_BITS
    return all
        .filter { it.parameterCount == count + masks + 1 && it.parameterTypes.last().name == MARKER }
        .maxBy { candidate -> (0 until count).count { candidate.parameterTypes[it] == declared.parameterTypes[it] } }
}

private fun descriptorOf(executable: Executable): String = when (executable) {
    is Method -> Type.getMethodDescriptor(executable)
    else -> Type.getConstructorDescriptor(executable as Constructor<*>)
}
