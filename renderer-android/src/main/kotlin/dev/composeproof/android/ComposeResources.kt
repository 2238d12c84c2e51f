package dev.composeproof.android

import dev.composeproof.core.call.optionalClass
import org.robolectric.RuntimeEnvironment

/** Gives Compose Resources its context. On a phone a content provider does this at start-up. */
internal fun initComposeResources() {
    val provider = optionalClass("org.jetbrains.compose.resources.AndroidContextProvider")
    val field = provider?.getDeclaredField("ANDROID_CONTEXT")?.apply { isAccessible = true }
    field?.set(null, RuntimeEnvironment.getApplication())
}
