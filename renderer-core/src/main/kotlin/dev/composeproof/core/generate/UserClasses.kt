package dev.composeproof.core.generate

import dev.composeproof.core.call.boxMethod
import dev.composeproof.core.scan.KotlinClass
import dev.composeproof.core.scan.metadataOf
import dev.composeproof.core.scan.parseClass
import org.objectweb.asm.Opcodes
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode
import kotlin.metadata.KmClass
import kotlin.metadata.KmFunction
import kotlin.metadata.jvm.KotlinClassMetadata

/** A parsed class file. Unlike reflection, it shows annotations with BINARY retention and runs no initialiser. */
internal class ClassFile(val node: ClassNode) {
    /** Null for a Java class. */
    val kotlin: KmClass? by lazy { (metadataOf(node) as? KotlinClassMetadata.Class)?.kmClass }

    val enumEntries: List<String>
        get() = node.fields.filter { it.access and Opcodes.ACC_ENUM != 0 }.map { it.name }

    fun method(name: String, descriptor: String): MethodNode? =
        node.methods.find { it.name == name && it.desc == descriptor }

    fun function(method: MethodNode): KmFunction? = KotlinClass.of(node)?.functionOf(method)
}

/** The classes that a preview can see. An instance lasts for one render, since an edit replaces the class loader. */
internal class UserClasses(val loader: ClassLoader) {
    private val files = HashMap<String, ClassFile?>()

    fun file(className: String): ClassFile? = files.getOrPut(className) { read(className, withCode = false) }

    fun read(className: String, withCode: Boolean): ClassFile? =
        loader.getResourceAsStream("${className.replace('.', '/')}.class")
            ?.use { ClassFile(parseClass(it.readBytes(), withCode)) }

    fun load(className: String): Class<*> = Class.forName(className, false, loader)

    /** Boxes [raw] if [type] is a value class, since fields and return values hold those unboxed. */
    fun boxed(raw: Any?, type: ValueType): Any? {
        if (raw == null && type.isNullable) return null
        if (file(type.className)?.node?.methods?.none { it.name == "box-impl" } != false) return raw
        val valueClass = load(type.className)
        if (valueClass.isInstance(raw)) return raw
        return checkNotNull(valueClass.boxMethod).invoke(null, raw)
    }

    /** Reads a property of a provided value. Null if the property has no backing field. */
    fun property(instance: Any, name: String, type: ValueType): Origin? {
        val field = generateSequence<Class<*>>(instance.javaClass) { it.superclass }
            .firstNotNullOfOrNull { owner -> owner.declaredFields.find { it.name == name } }
        return if (field?.trySetAccessible() == true) Origin.Provided(boxed(field.get(instance), type)) else null
    }
}
