package androidx.compose.ui.tooling.preview

/** Desktop has this annotation only from Compose 1.10. */
@Retention(AnnotationRetention.BINARY)
annotation class Preview(val locale: String = "", val uiMode: Int = 0, val heightDp: Int = -1)
