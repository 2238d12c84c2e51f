package dev.composeproof.core.compile

import dev.composeproof.core.generated.Declared
import dev.composeproof.core.scan.annotations
import dev.composeproof.core.scan.argument
import dev.composeproof.core.scan.className
import org.objectweb.asm.Opcodes
import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode
import kotlin.metadata.KmClass
import kotlin.metadata.KmDeclarationContainer
import kotlin.metadata.KmFunction
import kotlin.metadata.KmPackage
import kotlin.metadata.KmProperty
import kotlin.metadata.Visibility
import kotlin.metadata.isInline
import kotlin.metadata.isOperator
import kotlin.metadata.jvm.JvmMetadataVersion
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.Metadata
import kotlin.metadata.jvm.getterSignature
import kotlin.metadata.jvm.setterSignature
import kotlin.metadata.jvm.signature
import kotlin.metadata.jvm.syntheticMethodForAnnotations
import kotlin.metadata.visibility

/** Annotations to ignore. They change with a function's body or position, and no caller's code depends on them. */
private val BODY_ANNOTATIONS =
    Regex("""\.(Metadata|SourceDebugExtension|FunctionKeyMeta|Composable\w*Target|Preview\w*)$""")

/** Compose writes here whether a class is stable. */
private const val STABILITY_FIELD = "\$stable"

private val PLATFORM_TYPE = Regex("^(java|kotlinx?|androidx?)/")

/**
 * Lists what other files can depend on in this class. The engine compares the lists from before and after an edit, to
 * decide whether compiling the edited files alone is enough.
 */
internal fun declarationsOf(node: ClassNode): List<Declared> {
    val header = headerOf(node) ?: return emptyList()
    // Compose stores a file's constant lambdas in this class, and no other file uses it.
    if (node.name.substringAfterLast('/').startsWith("ComposableSingletons$")) return emptyList()
    return when (val metadata = KotlinClassMetadata.readLenient(header)) {
        is KotlinClassMetadata.SyntheticClass -> emptyList()

        is KotlinClassMetadata.FileFacade ->
            topLevel(node, metadata.kmPackage) + inlined(node, metadata.kmPackage) + constants(node)

        is KotlinClassMetadata.Class ->
            wholeClass(node, header, metadata.kmClass) + inlined(node, metadata.kmClass) + constants(node)

        // A part of a multifile class. Reporting it as inlined and nameless sends every edit of it to Gradle.
        else -> listOf(node.declared("part", null, "", "inlined"))
    }
}

private fun ClassNode.declared(key: String, nameInSource: String?, digest: String, kind: String) =
    Declared("$name $key", nameInSource, name.substringBefore('$'), false, digest, kind)

private fun wholeClass(node: ClassNode, header: Metadata, type: KmClass): List<Declared> {
    val kind = if (type.visibility == Visibility.PRIVATE && '.' !in type.name) "private" else "plain"
    val owner = type.name.substringBefore('.')
    val supertypes = node.interfaces + node.superName
    val stability = node.fields.find { it.name == STABILITY_FIELD }?.value
    val digest = listOf(textOf(header), textOf(node.annotations), supertypes, stability) +
        node.methods.mapNotNull(::textOf)
    val whole = Declared(node.name, owner.substringAfterLast('/'), owner, true, digest.joinToString(), kind)
    // Code that uses a sealed type depends on its subclasses without naming them, so being a subclass gets no name.
    val extended = supertypes.filterNot(PLATFORM_TYPE::containsMatchIn)
    return listOf(whole) + extended.map { node.declared("extends $it", null, "", kind) }
}

private fun topLevel(node: ClassNode, file: KmPackage): List<Declared> {
    fun declared(
        name: String,
        nameInSource: String?,
        signature: Any?,
        visibility: Visibility,
        addDeclaration: KmPackage.() -> Unit,
    ): Declared {
        val kind = if (visibility == Visibility.PRIVATE) "private" else "plain"
        return node.declared("$name $signature", nameInSource, textOf(addDeclaration), kind)
    }

    val functions = file.functions.map {
        declared(it.name, it.nameInSource, it.signature, it.visibility) { functions += it }
    }
    val properties = file.properties.map {
        declared(it.name, it.name, it.getterSignature, it.visibility) { properties += it }
    }
    val aliases = file.typeAliases.map { declared(it.name, it.name, "alias", it.visibility) { typeAliases += it } }
    val methods = node.methods.mapNotNull { method ->
        textOf(method)?.let { node.declared(".${method.name}${method.desc}", file.nameOf(method), it, "plain") }
    }
    return functions + properties + aliases + methods
}

/** The name that Kotlin code calls a method by. On the JVM it can be a getter's, or have a suffix. */
private fun KmPackage.nameOf(method: MethodNode): String? {
    val function = functions.find { it.signature?.name == method.name }
    val property = properties.find { property ->
        val signatures = property.run { listOf(getterSignature, setterSignature, syntheticMethodForAnnotations) }
        signatures.any { it?.name == method.name }
    }
    return function?.nameInSource ?: property?.name
}

private fun inlined(node: ClassNode, container: KmDeclarationContainer): List<Declared> {
    val functions = container.functions.filter { it.isInline && it.visibility != Visibility.PRIVATE }
    val properties = container.properties.filter { it.hasInlineAccessor && it.visibility != Visibility.PRIVATE }
    return (functions.map { it.nameInSource } + properties.map { it.name })
        .map { node.declared("inline $it", it, "", "inlined") }
}

private fun constants(node: ClassNode): List<Declared> = node.fields
    .filter { it.value != null && it.access and Opcodes.ACC_PRIVATE == 0 && it.name != STABILITY_FIELD }
    .map { node.declared("const ${it.name}", it.name.takeUnless { name -> '$' in name }, "${it.value}", "constant") }

private val KmFunction.nameInSource: String? get() = name.takeUnless { isOperator }

private val KmProperty.hasInlineAccessor: Boolean get() = getter.isInline || setter?.isInline == true

private fun headerOf(node: ClassNode): Metadata? = node.annotations.find { it.className == "kotlin.Metadata" }?.run {
    Metadata(
        kind = argument("k"),
        metadataVersion = argument<List<Int>>("mv")?.toIntArray(),
        data1 = argument<List<String>>("d1")?.toTypedArray(),
        data2 = argument<List<String>>("d2")?.toTypedArray(),
        extraInt = argument("xi"),
    )
}

/** Serialises one declaration as Kotlin metadata, which has its nullability, parameter names, defaults and contract. */
private fun textOf(addDeclaration: KmPackage.() -> Unit): String {
    val file = KmPackage().apply(addDeclaration)
    return textOf(KotlinClassMetadata.FileFacade(file, JvmMetadataVersion.LATEST_STABLE_SUPPORTED, 0).write())
}

private fun textOf(header: Metadata): String = "${header.data1.asList()} ${header.data2.asList()}"

/** Null for a method that no other file can call. The synthetic method that holds a property's annotations is kept. */
private fun textOf(method: MethodNode): String? = method.run {
    val isHidden = access and (Opcodes.ACC_PRIVATE or Opcodes.ACC_SYNTHETIC) != 0 && !name.endsWith("\$annotations")
    if (isHidden || name == "<clinit>") return null
    "$access $name$desc $signature ${textOf(annotations)} ${valueText(annotationDefault)}"
}

private fun textOf(annotations: List<AnnotationNode>): String =
    valueText(annotations.filterNot { BODY_ANNOTATIONS.containsMatchIn(it.className) })

private fun valueText(value: Any?): String = when (value) {
    is AnnotationNode -> value.desc + valueText(value.values)
    is List<*> -> value.joinToString(prefix = "[", postfix = "]", transform = ::valueText)
    is Array<*> -> valueText(value.asList())
    else -> "$value"
}
