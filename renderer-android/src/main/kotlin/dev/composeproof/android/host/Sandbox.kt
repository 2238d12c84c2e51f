package dev.composeproof.android.host

import dev.composeproof.core.worker.Channel
import org.junit.runner.JUnitCore
import org.junit.runner.Request
import org.junit.runners.model.FrameworkMethod
import org.robolectric.RobolectricTestRunner
import org.robolectric.internal.bytecode.InstrumentationConfiguration
import java.io.File

/** Starts Robolectric. It loads every class a second time, except this package and [Channel], which both sides share. */
object Sandbox {
    lateinit var channel: Channel
        private set

    fun run(test: Class<*>, channel: Channel, apiLevel: Int, sdkJar: String): Throwable {
        this.channel = channel
        System.setProperty("robolectric.dependency.dir", File(sdkJar).parent)
        System.setProperty("robolectric.enabledSdks", "$apiLevel")
        System.setProperty("robolectric.graphicsMode", "NATIVE")
        System.setProperty("robolectric.looperMode", "PAUSED")
        System.setProperty("robolectric.conscryptMode", "OFF")
        val outcome = runCatching { JUnitCore().run(Request.runner(Runner(test))).failures.first().exception }
        return outcome.getOrElse { it }
    }

    private class Runner(test: Class<*>) : RobolectricTestRunner(test) {
        override fun createClassLoaderConfig(method: FrameworkMethod): InstrumentationConfiguration =
            InstrumentationConfiguration.Builder(super.createClassLoaderConfig(method))
                .doNotAcquirePackage(Sandbox::class.java.packageName)
                .doNotAcquireClass(Channel::class.java)
                .build()
    }
}
