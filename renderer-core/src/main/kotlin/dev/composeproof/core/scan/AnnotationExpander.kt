package dev.composeproof.core.scan

import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode

/** Expands multipreview annotations, which stand for the annotations on their own class. */
internal class AnnotationExpander(private val classPath: ClassPath) {
    private val classes = HashMap<String, ClassNode?>()

    /** Returns [annotations] and all that they expand to, depth first. Each class is expanded once, so cycles end. */
    fun expand(annotations: List<AnnotationNode>): List<AnnotationNode> = expand(annotations, emptyList(), HashSet())

    private fun expand(
        annotations: List<AnnotationNode>,
        wrappers: List<AnnotationNode>,
        seen: MutableSet<String>,
    ): List<AnnotationNode> = annotations.flatMap { annotation ->
        val inner = if (seen.add(annotation.className)) classOf(annotation)?.annotations.orEmpty() else emptyList()
        val innermostFirst = listOf(annotation) + wrappers
        val own = if (annotation.simpleName in MATRIX_ANNOTATIONS) merge(innermostFirst) else annotation
        listOf(own) + expand(inner, innermostFirst, seen)
    }

    /**
     * The innermost annotation, with its defaults filled in and its arguments overridden by the annotations around it.
     */
    private fun merge(innermostFirst: List<AnnotationNode>): AnnotationNode {
        val arguments = LinkedHashMap<String, Any>()
        for (annotation in innermostFirst) {
            for (method in classOf(annotation)?.methods.orEmpty()) {
                method.annotationDefault?.let { arguments[method.name] = it }
            }
            arguments += annotation.arguments
        }
        val merged = AnnotationNode(innermostFirst.first().desc)
        merged.values = arguments.flatMap { listOf(it.key, it.value) }
        return merged
    }

    private fun classOf(annotation: AnnotationNode): ClassNode? {
        val className = annotation.className
        if (className !in classes) {
            val isPlain = className in PREVIEW_ANNOTATIONS || PLAIN_PACKAGES.any(className::startsWith)
            classes[className] = if (isPlain) null else classPath.find(className.replace('.', '/'))
        }
        return classes[className]
    }

    private companion object {
        /** These hold no multipreviews, and skipping them saves opening every jar. */
        val PLAIN_PACKAGES = listOf("java.", "kotlin.", "org.jetbrains.annotations.", "androidx.compose.runtime.")
        val MATRIX_ANNOTATIONS = setOf("PreviewMatrix", "AutoPreview")
    }
}
