package dev.composeproof.core.worker

import androidx.compose.foundation.background
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.unit.dp
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Renderer
import dev.composeproof.core.generated.Call
import dev.composeproof.core.generated.Capture
import dev.composeproof.core.generated.RenderRequest
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.renderPreview

private val SCREEN = Screen(
    width = 320,
    height = 320,
    wrapWidth = true,
    wrapHeight = true,
    dpi = 160,
    fontScale = 1f,
    uiMode = 0,
    locale = "en-US",
    rightToLeft = false,
    round = false,
    systemUi = false,
    showBackground = false,
)

/** Loads the classes that nearly every preview needs. A project without Compose Foundation fails here, harmlessly. */
internal fun warmUp(renderer: Renderer) {
    runCatching {
        val owner = "dev.composeproof.core.worker.WarmUpKt"
        val request = RenderRequest(
            call = Call(owner, "Sample", "(Landroidx/compose/runtime/Composer;I)V", emptyList()),
            screen = SCREEN,
            capture = Capture(),
            inspectionMode = true,
            pixelsFile = ScratchFiles.folder.resolve("warm-up.pixels").path,
        )
        RenderSession.begin(fixedInputs = null)
        renderPreview(request, renderer, Worker::class.java.classLoader)
    }
}

@Composable
fun Sample() {
    Column(Modifier.background(Color.White).padding(4.dp).clickable {}) { BasicText("Warm") }
}
