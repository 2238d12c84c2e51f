package dev.composeproof.core.pseudo

import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.runtime.ProvidableCompositionLocal
import androidx.compose.runtime.remember
import dev.composeproof.core.call.invokeUnwrapped
import dev.composeproof.core.call.optionalClass
import dev.composeproof.core.call.readField
import java.lang.reflect.InvocationHandler
import java.lang.reflect.Method
import java.lang.reflect.Proxy
import java.util.Base64

private const val RESOURCES = "org.jetbrains.compose.resources"
private val QUALIFIED_FOLDER = Regex("/values-[^/]+/")

/** Once a pseudo-locale has been used, the library's string cache may hold another locale's text under the same key. */
private var hasConverted = false

/** Under a pseudo-locale, converts the strings that [content] reads from Compose Resources. */
@Composable
internal fun WithPseudoStrings(locale: String, content: @Composable () -> Unit) {
    val pseudoLocale = PseudoLocale.of(locale)
    val local = remember {
        if (pseudoLocale != null) hasConverted = true
        if (hasConverted) clearStringCache()
        if (pseudoLocale != null) localResourceReader() else null
    }
    if (local == null || pseudoLocale == null) {
        content()
    } else {
        val original = local.current
        val reader = remember { PseudoReader(original, pseudoLocale).asResourceReader() }
        CompositionLocalProvider(local provides reader, content = content)
    }
}

/** Null when the project does not use the library. */
private fun libraryClass(name: String): Class<*>? = optionalClass("$RESOURCES.$name")

@Suppress("UNCHECKED_CAST")
private fun localResourceReader(): ProvidableCompositionLocal<Any>? =
    libraryClass("ResourceReaderKt")?.getMethod("getLocalResourceReader")?.invoke(null)
        as ProvidableCompositionLocal<Any>?

/** Clears the library's string cache through its fields, since the functions for this differ between versions. */
private fun clearStringCache() {
    val holder = libraryClass("StringResourcesUtilsKt") ?: return
    val cache = holder.getDeclaredField("stringItemsCache").apply { isAccessible = true }.get(null)
    (cache.readField("cache") as MutableMap<*, *>).clear()
}

/**
 * Wraps the library's resource reader and converts each string that it reads. A string is stored as a line
 * `type|name|data`, where the data is a list of Base64 texts, each with an optional `label:` prefix.
 */
private class PseudoReader(private val original: Any, private val locale: PseudoLocale) : InvocationHandler {
    private val type = checkNotNull(libraryClass("ResourceReader"))

    fun asResourceReader(): Any = Proxy.newProxyInstance(type.classLoader, arrayOf(type), this)

    override fun invoke(proxy: Any, method: Method, arguments: Array<Any?>?): Any? {
        val given = arguments.orEmpty()
        if (method.name == "equals") return proxy === given[0]
        val result = method.invokeUnwrapped(original, *given)
        if (method.name != "readPart" || result !is ByteArray) return result
        val record = result.decodeToString()
        return convert(defaultRecord(record, given[0] as String, given.last()) ?: record).encodeToByteArray()
    }

    /**
     * Finds the same string in the default locale. The library treats `ar-XB` as Arabic, but a pseudo-locale must be
     * made from the default strings.
     */
    private fun defaultRecord(record: String, path: String, continuation: Any?): String? {
        if (!QUALIFIED_FOLDER.containsMatchIn(path)) return null
        val read = type.methods.first { it.name == "read" }
        val file = runCatching { read.invoke(original, path.replace(QUALIFIED_FOLDER, "/values/"), continuation) }
        val key = record.substringBeforeLast('|')
        return (file.getOrNull() as? ByteArray)?.decodeToString()?.lines()?.find { it.startsWith("$key|") }
    }

    private fun convert(record: String): String {
        val items = record.substringAfterLast('|').split(',').map { item ->
            val encoded = item.substringAfter(':')
            val text = locale.translate(Base64.getDecoder().decode(encoded).decodeToString())
            item.removeSuffix(encoded) + Base64.getEncoder().encodeToString(text.encodeToByteArray())
        }
        return "${record.substringBeforeLast('|')}|${items.joinToString(",")}"
    }
}
