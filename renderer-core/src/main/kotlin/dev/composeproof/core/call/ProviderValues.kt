package dev.composeproof.core.call

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.generated.Provider

/**
 * The values of a `PreviewParameterProvider`, or of an object that holds samples. A provider is called by reflection,
 * since AndroidX and JetBrains each have their own interface for it.
 */
internal class ProviderValues(private val provider: Provider, loader: ClassLoader) {
    private val type = loader.loadClass(provider.className)
    private val samples = provider.sampleType?.let { SampleProperties(type, it, loader) }
    private val instance by lazy { instanceOf(type) }

    private val values: Sequence<Any?>
        get() = checkNotNull(method("getValues")).invoke(instance) as Sequence<Any?>

    fun displayNames(maxValues: Int): List<String> {
        if (samples != null) return samples.names
        val count = values.take(minOf(maxValues, provider.limit ?: maxValues).coerceAtLeast(0)).count()
        val displayName = method("getDisplayName", Int::class.java)
        return List(count) { displayName?.invoke(instance, it) as String? ?: "" }
    }

    fun valueAt(index: Int): Any? = if (samples != null) samples.valueAt(index) else providedAt(index)

    private fun providedAt(index: Int): Any? = values.elementAtOrElse(index) {
        throw PreviewRefused("${provider.className} no longer has a value at index $index; its values must be stable.")
    }

    private fun method(name: String, vararg parameters: Class<*>) = instance.javaClass.methods
        .find { it.name == name && it.parameterTypes.contentEquals(parameters) }
        ?.apply { isAccessible = true }
}
