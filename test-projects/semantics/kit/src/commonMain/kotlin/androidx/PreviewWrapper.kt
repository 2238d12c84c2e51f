package androidx.compose.ui.tooling.preview

import androidx.compose.runtime.Composable
import kotlin.reflect.KClass

// Compose has these two from 1.11 on. The test of versions uses the real ones.

@Retention(AnnotationRetention.BINARY)
annotation class PreviewWrapper(val wrapper: KClass<out PreviewWrapperProvider>)

interface PreviewWrapperProvider {
    @Composable
    fun Wrap(content: @Composable () -> Unit)
}
