package dev.composeproof.android

import android.app.Application
import dev.composeproof.android.host.Sandbox
import dev.composeproof.core.worker.Channel
import dev.composeproof.core.worker.Worker
import dev.composeproof.core.worker.preload
import org.junit.Test
import org.robolectric.annotation.Config

fun main() {
    val channel = Channel.connect()
    val worker = Worker(channel)
    // Workers inside the sandbox take over the channel, so this call returns only if one could not start.
    val failure = Sandbox.run(InsideSandbox::class.java, channel, worker.scanUntilStarted())
    Worker(channel).serve(Sandbox.start) { throw failure }
}

/**
 * A JUnit test, because that is Robolectric's only public entry point. It runs until the engine moves to another
 * module. A plain `Application` keeps the app's own from starting, and [Sandbox] enables only one of the SDKs.
 */
@Config(
    application = Application::class,
    sdk = [Config.ALL_SDKS],
    shadows = [VectorAnimations::class, EndlessAnimators::class],
)
class InsideSandbox {
    @Test
    fun serve() {
        val sandboxLoader = javaClass.classLoader
        val moduleLoader = Sandbox.start.moduleClasspath?.let { ModuleClassLoader(it, sandboxLoader) }
        val loader = moduleLoader ?: sandboxLoader
        Thread.currentThread().contextClassLoader = loader
        moduleLoader?.let { Sandbox.start.preload(it, "module") }.use {
            (loader.loadClass(ModuleWorker::class.java.name).getConstructor().newInstance() as Runnable).run()
        }
        Thread.currentThread().contextClassLoader = sandboxLoader
        moduleLoader?.close()
    }
}
