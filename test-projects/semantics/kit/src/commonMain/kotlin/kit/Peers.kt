package kit

// The shapes of other tools' annotations. They are recognised by simple name, so the package does not matter.

enum class ScrollMode { TOP, END, LONG }

annotation class ScrollingPreview(val modes: Array<ScrollMode> = [ScrollMode.END], val maxScrollPx: Int = 0)

annotation class RoboComposePreviewOptions(val manualClockOptions: Array<ManualClockOptions> = [])

annotation class ManualClockOptions(val advanceTimeMillis: Long = 0)

annotation class PreviewScreenshot(val renderDelay: Long = 0)
