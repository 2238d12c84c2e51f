package dev.composeproof.core.call

import androidx.compose.runtime.Composable
import androidx.compose.runtime.currentComposer
import dev.composeproof.core.generated.Call

/** The preview that [call] describes, with its provider's value and inside its `@PreviewWrapper`. */
internal fun previewContent(call: Call, valueIndex: Int?, loader: ClassLoader): @Composable () -> Unit {
    val function = ComposableFunction.find(loader.loadClass(call.className), call.methodName, call.descriptor)
    val supplied = call.arguments.withIndex()
        .mapNotNull { (position, argument) -> argument.provider?.let { position to it } }
        .associate { (position, provider) -> position to ProviderValues(provider, loader).valueAt(valueIndex ?: 0) }
    val preview: @Composable () -> Unit = { function.call(currentComposer, supplied) }

    val wrapperClass = call.wrapperClass?.let(loader::loadClass) ?: return preview
    val wrapper = ComposableFunction.find(wrapperClass, "Wrap", WRAP_DESCRIPTOR)
    return { wrapper.call(currentComposer, mapOf(0 to preview)) }
}

private const val WRAP_DESCRIPTOR = "(Lkotlin/jvm/functions/Function2;Landroidx/compose/runtime/Composer;I)V"
