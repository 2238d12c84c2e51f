package androidx.compose.ui.tooling.preview

import kotlin.reflect.KClass

// The real annotations are in an Android library. The scan knows them only by their names.

@Repeatable
@Retention(AnnotationRetention.BINARY)
annotation class Preview(
    val name: String = "",
    val widthDp: Int = -1,
    val fontScale: Float = 1f,
    val backgroundColor: Long = 0,
)

annotation class PreviewParameter(val provider: KClass<*>, val limit: Int = Int.MAX_VALUE)
