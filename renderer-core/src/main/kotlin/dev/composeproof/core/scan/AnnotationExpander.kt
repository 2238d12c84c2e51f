package dev.composeproof.core.scan

import org.objectweb.asm.tree.AnnotationNode

/** Follows multipreviews: annotations that stand for the annotations on their own class. */
internal class AnnotationExpander(private val classPath: ClassPath) {
    private val metaAnnotations = HashMap<String, List<AnnotationNode>>()

    /** [annotations] and all that they stand for, depth first. Each class is opened once, so cycles end. */
    fun expand(annotations: List<AnnotationNode>, seen: MutableSet<String> = HashSet()): List<AnnotationNode> =
        annotations.flatMap { annotation ->
            val inner = if (seen.add(annotation.className)) metaAnnotationsOf(annotation.className) else emptyList()
            listOf(annotation) + expand(inner, seen)
        }

    private fun metaAnnotationsOf(className: String): List<AnnotationNode> = metaAnnotations.getOrPut(className) {
        val isPlain = className in PREVIEW_ANNOTATIONS || PLAIN_PACKAGES.any(className::startsWith)
        if (isPlain) emptyList() else classPath.find(className.replace('.', '/'))?.annotations.orEmpty()
    }

    private companion object {
        /** These hold no multipreviews, and skipping them saves opening every jar. */
        val PLAIN_PACKAGES = listOf("java.", "kotlin.", "org.jetbrains.annotations.", "androidx.compose.runtime.")
    }
}
