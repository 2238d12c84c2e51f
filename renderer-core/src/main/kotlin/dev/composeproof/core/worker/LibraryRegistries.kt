package dev.composeproof.core.worker

import java.lang.reflect.Field

/** Static collections in AndroidX that remember, by name, what belongs to one preview. */
internal object LibraryRegistries {
    private val FIELD_NAMES = mapOf(
        // These would hand the next preview the classes of an earlier one's loader.
        "androidx.coordinatorlayout.widget.CoordinatorLayout" to "sConstructors",
        "androidx.appcompat.app.AppCompatViewInflater" to "sConstructorMap",
        "androidx.preference.PreferenceInflater" to "CONSTRUCTOR_MAP",
        "androidx.transition.TransitionInflater" to "CONSTRUCTORS",
        // These would refuse the next preview's DataStore as a second one for the same file.
        "androidx.datastore.core.FileStorage" to "activeFiles",
        "androidx.datastore.core.SingleProcessDataStore" to "activeFiles",
        "androidx.datastore.core.okio.OkioStorage" to "activeFiles",
        // This would give the next preview a font without its file being read.
        "androidx.core.graphics.TypefaceCompat" to "sTypefaceCache",
    )

    /** Those that the project's libraries have. */
    private val fields: List<Field> = FIELD_NAMES.mapNotNull { (className, name) ->
        runCatching { Class.forName(className).getDeclaredField(name).apply { isAccessible = true } }.getOrNull()
    }

    fun clear() {
        for (registry in fields.mapNotNull { it.get(null) }) {
            when (registry) {
                is ThreadLocal<*> -> registry.remove()

                is MutableCollection<*> -> registry.clear()

                is MutableMap<*, *> -> registry.clear()

                else -> registry.javaClass.methods.first {
                    it.name == "clear" || it.name == "evictAll"
                }.invoke(registry)
            }
        }
    }
}
