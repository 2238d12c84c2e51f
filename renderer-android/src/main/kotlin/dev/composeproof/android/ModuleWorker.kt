package dev.composeproof.android

import dev.composeproof.android.host.Sandbox
import dev.composeproof.core.worker.Worker

/** Renders one module's previews. It runs in that module's [ModuleClassLoader]. */
class ModuleWorker : Runnable {
    override fun run() {
        Sandbox.start = Worker(Sandbox.channel).serve(Sandbox.start, ::AndroidRenderer)
        clearTypefaceCache()
        ImageReaders.closeAll()
    }
}
