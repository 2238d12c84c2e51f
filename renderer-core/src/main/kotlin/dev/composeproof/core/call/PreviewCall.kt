package dev.composeproof.core.call

import androidx.compose.runtime.Composable
import androidx.compose.runtime.currentComposer
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Renderer
import dev.composeproof.core.generate.argumentsOf
import dev.composeproof.core.generated.Call
import dev.composeproof.core.generated.RenderRequest

private typealias Content = @Composable () -> Unit

private const val WRAP_DESCRIPTOR = "(Lkotlin/jvm/functions/Function2;Landroidx/compose/runtime/Composer;I)V"

/** The content to render: the preview, inside its `@PreviewWrapper`, inside the `wrapper` setting's composable. */
internal fun previewContent(request: RenderRequest, renderer: Renderer, loader: ClassLoader): Content {
    fun find(call: Call) = ComposableFunction.find(loader.loadClass(call.className), call.methodName, call.descriptor)

    request.setUp?.let { runSetUp(it, renderer, loader) }
    val call = request.call
    val provided = buildMap {
        for ((position, argument) in call.arguments.withIndex()) {
            val values = ProviderValues(argument.provider ?: continue, loader)
            put(position, Supplied(values.valueAt(request.valueIndex ?: 0), argument.className))
        }
    }
    val arguments = argumentsOf(call, request.arguments?.values.orEmpty(), provided, loader)
    RenderSession.current.arguments = arguments.infos
    if (request.arguments?.describeOnly == true) return {}

    var content = find(call).withArguments(arguments.supplied)
    // A wrapper emits Compose UI, which a widget cannot hold.
    if (request.isGlance == true) return renderer.hostWidget(request.screen, content)
    call.wrapperClass?.let {
        val wrap = ComposableFunction.find(loader.loadClass(it), "Wrap", WRAP_DESCRIPTOR)
        content = wrap.withArguments(mapOf(0 to Supplied(content)))
    }
    request.wrapper?.let { content = find(it).withArguments(mapOf(it.arguments.lastIndex to Supplied(content))) }
    return content
}

private fun runSetUp(call: Call, renderer: Renderer, loader: ClassLoader) {
    val owner = loader.loadClass(call.className)
    val method = findMethod(owner, call.methodName, call.descriptor).apply { isAccessible = true }
    method.invokeUnwrapped(receiverOf(method, owner), *Array(method.parameterCount) { renderer.applicationContext })
}

private fun ComposableFunction.withArguments(supplied: Map<Int, Supplied>): Content = {
    call(currentComposer, supplied)
}
