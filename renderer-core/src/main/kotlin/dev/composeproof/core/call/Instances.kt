package dev.composeproof.core.call

import dev.composeproof.core.PreviewRefused
import java.lang.reflect.Modifier
import kotlin.metadata.KmValueParameter
import kotlin.metadata.declaresDefaultValue
import kotlin.metadata.jvm.signature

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
    return createWithDefaults(type) ?: throw PreviewRefused("${type.name} needs a constructor that takes no arguments.")
}

/** Kotlin generates no constructor without arguments if the real one is private or takes a value class. */
private fun createWithDefaults(type: Class<*>): Any? {
    val constructors = type.kotlinMetadata?.constructors.orEmpty()
    val defaulted = constructors.find { it.valueParameters.all(KmValueParameter::declaresDefaultValue) } ?: return null
    val descriptor = defaulted.signature?.descriptor ?: return null
    return construct(type, descriptor, defaulted.valueParameters.size, emptyMap())
}
