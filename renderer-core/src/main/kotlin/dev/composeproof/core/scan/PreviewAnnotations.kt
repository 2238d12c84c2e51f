package dev.composeproof.core.scan

import dev.composeproof.core.generated.OptionAnnotation
import dev.composeproof.core.generated.PreviewParams
import dev.composeproof.core.generated.Provider
import org.objectweb.asm.Type
import org.objectweb.asm.tree.AnnotationNode

private const val ANDROIDX = "androidx.compose.ui.tooling.preview"
private const val JETBRAINS = "org.jetbrains.compose.ui.tooling.preview"

internal const val COMPOSABLE = "androidx.compose.runtime.Composable"
private val OTHER_TOOLKITS = mapOf(
    "androidx.glance.preview.Preview" to "glance",
    "androidx.wear.tiles.tooling.preview.Preview" to "tiles",
)
internal val PREVIEW_ANNOTATIONS = setOf("$ANDROIDX.Preview", "$JETBRAINS.Preview") + OTHER_TOOLKITS.keys
private val PARAMETER_ANNOTATIONS = setOf("$ANDROIDX.PreviewParameter", "$JETBRAINS.PreviewParameter")

internal fun List<AnnotationNode>.previews(): List<PreviewParams> = filter { it.className in PREVIEW_ANNOTATIONS }.map {
    PreviewParams(
        name = it.argument("name"),
        group = it.argument("group"),
        apiLevel = it.argument("apiLevel"),
        widthDp = it.argument("widthDp"),
        heightDp = it.argument("heightDp"),
        locale = it.argument("locale"),
        // Converted through a string, so that 1.15f stays 1.15.
        fontScale = it.argument<Float>("fontScale")?.takeIf(Float::isFinite)?.toString()?.toDouble(),
        showSystemUi = it.argument("showSystemUi"),
        showBackground = it.argument("showBackground"),
        backgroundColor = it.argument("backgroundColor"),
        uiMode = it.argument("uiMode"),
        device = it.argument("device"),
        wallpaper = it.argument("wallpaper"),
        toolkit = OTHER_TOOLKITS[it.className],
    )
}

internal fun List<AnnotationNode>.options(names: List<String>): List<OptionAnnotation> =
    filter { it.simpleName in names }.map { OptionAnnotation(it.simpleName, it.plainArguments()) }

private fun AnnotationNode.plainArguments(): Map<String, Any> = arguments.mapValues { plainValue(it.value) }

private fun plainValue(value: Any): Any = when (value) {
    is AnnotationNode -> value.plainArguments()

    is List<*> -> value.filterNotNull().map(::plainValue)

    // ASM gives an enum as its type and its entry's name.
    is Array<*> -> value.last().toString()

    is Type -> value.className

    // JSON has no NaN or infinity.
    is Float -> if (value.isFinite()) value else 0

    else -> value
}

internal fun List<AnnotationNode>.provider(): Provider? {
    val annotation = find { it.className in PARAMETER_ANNOTATIONS } ?: return null
    return Provider(checkNotNull(annotation.argument<Type>("provider")).className, annotation.argument("limit"))
}

internal fun List<AnnotationNode>.wrapperClass(): String? =
    find { it.className == "$ANDROIDX.PreviewWrapper" }?.argument<Type>("wrapper")?.className
