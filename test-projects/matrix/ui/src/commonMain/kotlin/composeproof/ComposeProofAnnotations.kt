// Written by `composeproof annotations`. ComposeProof knows these by their names and parameters, in any package.
package composeproof

import kotlin.reflect.KClass

/**
 * Captures the preview at each of these virtual times, in place of the settled image.
 *
 * @property millis Times since the first frame, up to 10 minutes.
 */
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.FUNCTION, AnnotationTarget.ANNOTATION_CLASS)
public annotation class CaptureAt(vararg val millis: Int)

/**
 * Captures a range of virtual time as one animated PNG of up to 300 frames, in place of the settled image.
 *
 * @property fromMillis The time of the first frame.
 * @property toMillis The end of the range. Every frame is before it.
 * @property frameMillis The time from one frame to the next.
 */
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.FUNCTION, AnnotationTarget.ANNOTATION_CLASS)
public annotation class CaptureAnimation(
    val fromMillis: Int = 0,
    val toMillis: Int = 1000,
    val frameMillis: Int = 50,
)

/**
 * Captures the preview after these steps, in place of the settled image. Repeat it for several images.
 *
 * @property steps Such as `click:Save`, `type:Name=Ada` or `expect:Saved`. With none, the preview as it starts.
 * @property name Names the image. By default its last step does.
 * @property animated Capture the steps as one animated PNG.
 */
@Repeatable
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.FUNCTION, AnnotationTarget.ANNOTATION_CLASS)
public annotation class CaptureAfter(vararg val steps: String, val name: String = "", val animated: Boolean = false)

/**
 * Captures the preview's scrolling content once for each position, in place of the settled image.
 *
 * @property positions With none, [ScrollCapture.LONG].
 * @property maxScrollPx Scroll no further than this many pixels. With 0, ComposeProof's own limit applies.
 * @property horizontal Scroll sideways rather than down.
 */
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.FUNCTION, AnnotationTarget.ANNOTATION_CLASS)
public annotation class CaptureScroll(
    vararg val positions: ScrollCapture,
    val maxScrollPx: Int = 0,
    val horizontal: Boolean = false,
)

/** What an image of [CaptureScroll] shows. */
public enum class ScrollCapture {
    /** The start of the content. */
    TOP,

    /** The end of the content. */
    END,

    /** The whole content, stitched into one image. */
    LONG,
}

/**
 * Renders the function once for each combination of these values. It needs no `@Preview`; with any, it varies each.
 * On an annotation class of your own, that class's parameters of the same names replace these arguments.
 *
 * @property locales Such as `fr`, `pt-BR`, or the pseudo-locales `en-XA` and `ar-XB`.
 * @property devices Such as `phone`, `tablet`, `pixel_8` or a `spec:`.
 * @property fontScales Such as 1 and 1.5.
 * @property samplesFrom An object whose properties are passed, in turn, as the function's first parameter.
 */
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.FUNCTION, AnnotationTarget.ANNOTATION_CLASS)
public annotation class PreviewMatrix(
    val locales: Array<String> = [],
    val devices: Array<String> = [],
    val themes: Array<MatrixTheme> = [],
    val fontScales: FloatArray = [],
    val samplesFrom: KClass<*> = Unit::class,
)

/** A value of [PreviewMatrix.themes]. */
public enum class MatrixTheme {
    LIGHT,
    DARK,
}

/** Marks a preview's parameter: its value is built from its type. A marked function gives the type that it returns. */
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.VALUE_PARAMETER, AnnotationTarget.FUNCTION)
public annotation class Generate
