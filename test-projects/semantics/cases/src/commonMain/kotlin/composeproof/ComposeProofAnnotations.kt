// Written by `composeproof annotations`. ComposeProof knows these by their names and parameters, in any package.
package composeproof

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
