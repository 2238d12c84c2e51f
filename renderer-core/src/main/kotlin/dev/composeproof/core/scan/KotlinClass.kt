package dev.composeproof.core.scan

import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode
import kotlin.metadata.KmClassifier
import kotlin.metadata.KmFunction
import kotlin.metadata.KmType
import kotlin.metadata.isLocalClassName
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.Metadata
import kotlin.metadata.jvm.signature

/** A class's functions as declared in the source, before `@JvmName`, name mangling and the Compose compiler. */
internal class KotlinClass private constructor(val owners: List<String>, private val functions: List<KmFunction>) {
    /** Null for a method that the compiler added, such as a bridge or the static copy of a `@JvmStatic` function. */
    fun functionOf(method: MethodNode): KmFunction? =
        functions.find { it.signature?.name == method.name && it.signature?.descriptor == method.desc }

    companion object {
        /** Null for Java, lambdas, local classes, and the facade of a multifile class, whose parts are read instead. */
        fun of(node: ClassNode): KotlinClass? = when (val metadata = metadataOf(node)) {
            is KotlinClassMetadata.FileFacade -> KotlinClass(emptyList(), metadata.kmPackage.functions)

            is KotlinClassMetadata.MultiFileClassPart -> KotlinClass(emptyList(), metadata.kmPackage.functions)

            is KotlinClassMetadata.Class ->
                metadata.kmClass
                    .takeUnless { it.name.isLocalClassName() }
                    ?.let { KotlinClass(it.name.substringAfterLast('/').split('.'), it.functions) }

            else -> null
        }
    }
}

internal fun metadataOf(node: ClassNode): KotlinClassMetadata? {
    val annotation = node.annotations.find { it.className == "kotlin.Metadata" } ?: return null
    val metadata = Metadata(
        kind = annotation.argument("k"),
        metadataVersion = annotation.argument<List<Int>>("mv")?.toIntArray(),
        data1 = annotation.argument<List<String>>("d1")?.toTypedArray(),
        data2 = annotation.argument<List<String>>("d2")?.toTypedArray(),
        extraString = annotation.argument("xs"),
        extraInt = annotation.argument("xi"),
    )
    // Lenient, to read what compilers newer than this library write.
    return KotlinClassMetadata.readLenient(metadata)
}

/** See `Parameter.type`. */
internal fun KmFunction.simpleNameOf(type: KmType): String {
    val name = when (val classifier = (type.abbreviatedType ?: type).classifier) {
        is KmClassifier.Class -> classifier.name
        is KmClassifier.TypeAlias -> classifier.name
        is KmClassifier.TypeParameter -> typeParameters.find { it.id == classifier.id }?.name.orEmpty()
    }
    return if (FUNCTION_TYPE.matches(name)) "Function" else name.substringAfterLast('/').substringAfterLast('.')
}

private val FUNCTION_TYPE = Regex("""kotlin/Function\d+|androidx/compose/runtime/internal/ComposableFunction\d+""")

internal val KmType.className: String?
    get() = (classifier as? KmClassifier.Class)?.name?.toJvmName()

/** Metadata writes `shop/Order.Line` for the class `shop.Order$Line`. */
internal fun String.toJvmName(): String = replace('.', '$').replace('/', '.')
