package dev.composeproof.core.scan

import org.objectweb.asm.Type
import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode

internal val ClassNode.annotations: List<AnnotationNode>
    get() = unpackRepeated(invisibleAnnotations.orEmpty() + visibleAnnotations.orEmpty())

internal val MethodNode.annotations: List<AnnotationNode>
    get() = unpackRepeated(invisibleAnnotations.orEmpty() + visibleAnnotations.orEmpty())

internal fun MethodNode.parameterAnnotations(position: Int): List<AnnotationNode> =
    invisibleParameterAnnotations?.getOrNull(position).orEmpty() +
        visibleParameterAnnotations?.getOrNull(position).orEmpty()

internal val AnnotationNode.className: String
    get() = Type.getType(desc).className

internal val AnnotationNode.simpleName: String
    get() = className.substringAfterLast('.').substringAfterLast('$')

internal val AnnotationNode.arguments: Map<String, Any>
    get() = values.orEmpty().chunked(2).associate { (name, value) -> name.toString() to value }

/** Null unless the argument was written explicitly, since defaults are not stored where an annotation is used. */
internal inline fun <reified T> AnnotationNode.argument(name: String): T? = arguments[name] as? T

private fun unpackRepeated(annotations: List<AnnotationNode>): List<AnnotationNode> = annotations.flatMap {
    if (it.className.endsWith("\$Container")) it.argument<List<AnnotationNode>>("value").orEmpty() else listOf(it)
}
