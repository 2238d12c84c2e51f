package dev.composeproof.desktop

import androidx.compose.runtime.CompositionLocal
import androidx.compose.ui.semantics.SemanticsOwner
import dev.composeproof.core.call.readField

// Compose 1.7 has no public API for a scene's dialogs and popups. These internal names are the same from 1.7 to 1.12.

internal val LocalScene: CompositionLocal<*> =
    Class.forName("androidx.compose.ui.scene.ComposeScene_skikoKt").getMethod("getLocalComposeScene").invoke(null)
        as CompositionLocal<*>

/** The semantics trees of a scene and its dialogs and popups, from back to front. */
internal fun semanticsOwnersOf(scene: Any): List<SemanticsOwner> {
    val layers = (scene.readField("layers") as List<*>).map { checkNotNull(it).readField("owner") }
    return (listOf(scene.readField("mainOwner")) + layers).map { owner ->
        owner.javaClass.getMethod("getSemanticsOwner").invoke(owner) as SemanticsOwner
    }
}
