package dev.composeproof.core.worker

import com.google.gson.Gson
import dev.composeproof.agent.Recording
import dev.composeproof.core.generated.ScanRequest
import dev.composeproof.core.scan.scanClasses

/** A scan needs no renderer, so the engine can have it, and look up the previews, while the renderer is still starting. */
internal fun scanAside(request: String): String {
    val gson = Gson()
    // A scan that the engine gave up may outlast the start, and what it reads is no preview's input.
    return Recording.paused { gson.toJson(scanClasses(gson.fromJson(request, ScanRequest::class.java))) }
}
