package dev.composeproof.core.call

import dev.composeproof.core.worker.UserCode
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import kotlin.metadata.KmClass
import kotlin.metadata.jvm.KotlinClassMetadata

/** Loads a class of an optional library. Null if the project does not use that library. */
fun optionalClass(name: String): Class<*>? = try {
    Class.forName(name, true, UserCode.loader)
} catch (_: ClassNotFoundException) {
    null
}

/** Reads a field that the receiver's own class declares, even a private one. */
fun Any.readField(name: String): Any = javaClass.getDeclaredField(name).apply { isAccessible = true }.get(this)

/** Throws what the method throws, rather than reflection's wrapper around it. */
fun Method.invokeUnwrapped(receiver: Any?, vararg arguments: Any?): Any? = try {
    invoke(receiver, *arguments)
} catch (wrapper: InvocationTargetException) {
    throw wrapper.targetException
}

/** The static method that boxes a value class. Null for any other class. */
internal val Class<*>.boxMethod: Method?
    get() = declaredMethods.find { it.name == "box-impl" }?.apply { isAccessible = true }

/** Null for a Java class. */
internal val Class<*>.kotlinMetadata: KmClass?
    get() {
        val metadata = getAnnotation(Metadata::class.java)?.let(KotlinClassMetadata::readLenient)
        return (metadata as? KotlinClassMetadata.Class)?.kmClass
    }

/** The zero, false or null of [type]. It fills the place of a parameter whose default is used. */
internal fun zeroOf(type: Class<*>): Any? = java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0)
