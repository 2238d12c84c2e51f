package dev.composeproof.core.worker

import java.lang.reflect.Modifier

private const val RESOLVER = "androidx.compose.ui.text.font.FontFamilyResolverKt"
private val GLOBAL_CACHES = listOf("GlobalTypefaceRequestCache", "GlobalAsyncTypefaceCache")

/**
 * Compose keeps the fonts that it has loaded for the life of the process, so a later preview would use a font without
 * being seen to read it. Returns false if the caches could not be emptied.
 */
internal fun clearFontCaches(): Boolean = runCatching {
    val holder = Class.forName(RESOLVER)
    for (name in GLOBAL_CACHES) reset(holder.getDeclaredField(name).apply { isAccessible = true }.get(null))
}.isSuccess

/** Gives it the fields of a new instance. That works in every version, while the fields' types differ. */
private fun reset(cache: Any) {
    val empty = cache.javaClass.getDeclaredConstructor().apply { isAccessible = true }.newInstance()
    for (field in cache.javaClass.declaredFields.filterNot { Modifier.isStatic(it.modifiers) }) {
        field.isAccessible = true
        field.set(cache, field.get(empty))
    }
}
