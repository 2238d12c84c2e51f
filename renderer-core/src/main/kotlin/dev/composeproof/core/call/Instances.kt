package dev.composeproof.core.call

import dev.composeproof.core.PreviewRefused
import java.lang.reflect.Modifier

/** The instance of an `object` or companion, or a new one from a constructor that needs no arguments. */
internal fun instanceOf(type: Class<*>): Any {
    val holder = type.declaredFields.find { it.name == "INSTANCE" }
        ?: type.declaringClass?.declaredFields?.find { it.name == type.simpleName }
    if (holder != null && holder.type == type && Modifier.isStatic(holder.modifiers)) {
        return holder.apply { isAccessible = true }.get(null)
    }
    if (Modifier.isAbstract(type.modifiers)) throw PreviewRefused("${type.name} is abstract, so it cannot be created.")
    type.declaredConstructors.find { it.parameterCount == 0 }?.let {
        return it.apply { isAccessible = true }.newInstance()
    }
    throw PreviewRefused("${type.name} needs a constructor that takes no arguments.")
}

/** What to pass for a parameter whose default value is used. */
internal fun zeroOf(type: Class<*>): Any? = java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0)

/** A class of a library that the project may not use. */
fun optionalClass(name: String): Class<*>? = try {
    Class.forName(name)
} catch (_: ClassNotFoundException) {
    null
}
