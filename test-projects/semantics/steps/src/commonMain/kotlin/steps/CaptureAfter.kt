package steps

@Repeatable
@Retention(AnnotationRetention.BINARY)
annotation class CaptureAfter(vararg val steps: String, val name: String = "", val animated: Boolean = false)
