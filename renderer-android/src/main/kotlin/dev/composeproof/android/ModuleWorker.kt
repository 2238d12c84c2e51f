package dev.composeproof.android

import android.graphics.Typeface
import android.util.LruCache
import dev.composeproof.android.host.Sandbox
import dev.composeproof.core.worker.UserCode
import dev.composeproof.core.worker.Worker
import org.robolectric.RuntimeEnvironment
import org.robolectric.util.ReflectionHelpers

/** Renders one module's previews. It runs in that module's [ModuleClassLoader]. */
class ModuleWorker : Runnable {
    override fun run() {
        Sandbox.start = Worker(Sandbox.channel, ::afterLoad).serve(Sandbox.start, ::AndroidRenderer)
        // Android caches fonts by package and path, so it would go on using the old version of an edited font.
        ReflectionHelpers.getStaticField<LruCache<*, *>>(Typeface::class.java, "sDynamicTypefaceCache").evictAll()
    }

    private fun afterLoad() {
        // Layouts name views by class, and may be inflated with the application's context.
        ReflectionHelpers.setField(RuntimeEnvironment.getApplication().baseContext, "mClassLoader", UserCode.loader)
        initComposeResources()
    }
}
