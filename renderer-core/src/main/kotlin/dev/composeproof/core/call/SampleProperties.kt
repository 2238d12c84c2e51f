package dev.composeproof.core.call

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.scan.className
import kotlin.metadata.ClassKind
import kotlin.metadata.KmProperty
import kotlin.metadata.Visibility
import kotlin.metadata.isVar
import kotlin.metadata.jvm.getterSignature
import kotlin.metadata.kind
import kotlin.metadata.visibility

/** The `val`s of an object, or of a class's companion, that can be passed as a [wantedType]. */
internal class SampleProperties(named: Class<*>, private val wantedType: String, private val loader: ClassLoader) {
    private val holder = holderOf(named)
    private val properties = holder.kotlinMetadata?.properties.orEmpty().filter(::isSample).sortedBy { it.name }

    val names: List<String> = properties.map { it.name }

    /** Reads only the requested property, so that a sample which throws does not fail the others. */
    fun valueAt(index: Int): Any? {
        val property = properties.getOrNull(index) ?: throw PreviewRefused("${holder.name} has lost a sample.")
        val value = read(property) ?: return null
        // A getter returns a value class unboxed, so it is boxed here.
        val type = jvmClass(typeOf(property))?.takeUnless { it.isInstance(value) }
        return type?.boxMethod?.invoke(null, value) ?: value
    }

    private fun read(property: KmProperty): Any? {
        val getter = holder.declaredMethods.find { it.name == property.getterSignature?.name && it.parameterCount == 0 }
        if (getter == null) {
            // A constant or a @JvmField has no getter. A companion's fields are stored in the enclosing class.
            val fields = listOfNotNull(holder, holder.declaringClass).flatMap { it.declaredFields.toList() }
            return fields.first { it.name == property.name }.apply { isAccessible = true }.get(null)
        }
        return getter.apply { isAccessible = true }.invokeUnwrapped(instanceOf(holder))
    }

    private fun isSample(property: KmProperty): Boolean {
        val isVisible = property.visibility == Visibility.PUBLIC || property.visibility == Visibility.INTERNAL
        return isVisible && !property.isVar && property.receiverParameterType == null && fits(typeOf(property))
    }

    private fun fits(type: String): Boolean {
        if (type == wantedType || type == "kotlin.Nothing" || wantedType == "kotlin.Any") return true
        val actual = jvmClass(type) ?: return false
        return jvmClass(wantedType)?.isAssignableFrom(actual) == true
    }

    private fun typeOf(property: KmProperty): String = property.returnType.className.orEmpty()

    /** Kotlin's built-in types have other names on the JVM. */
    private fun jvmClass(name: String): Class<*>? {
        val simpleName = name.substringAfterLast('.').removePrefix("Mutable").replace(Regex("^Int$"), "Integer")
        val mapped = if (name.startsWith("kotlin.")) JVM_PACKAGES.map { "$it.$simpleName" } else emptyList()
        return (mapped + name).firstNotNullOfOrNull { runCatching { loader.loadClass(it) }.getOrNull() }
    }

    private companion object {
        val JVM_PACKAGES = listOf("java.lang", "java.util")

        fun holderOf(named: Class<*>): Class<*> {
            val kotlinClass = named.kotlinMetadata
            if (kotlinClass?.kind == ClassKind.OBJECT || kotlinClass?.kind == ClassKind.COMPANION_OBJECT) return named
            return named.declaredClasses.find { it.simpleName == kotlinClass?.companionObject }
                ?: throw PreviewRefused("samplesFrom names ${named.name}, which is not an object and has no companion.")
        }
    }
}
