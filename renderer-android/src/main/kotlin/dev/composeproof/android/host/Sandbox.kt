package dev.composeproof.android.host

import dev.composeproof.core.generated.AndroidSdk
import dev.composeproof.core.generated.StartRequest
import dev.composeproof.core.worker.Channel
import dev.composeproof.core.worker.preload
import org.junit.runner.JUnitCore
import org.junit.runner.Request
import org.junit.runners.model.FrameworkMethod
import org.robolectric.RobolectricTestRunner
import org.robolectric.internal.bytecode.InstrumentationConfiguration
import org.robolectric.manifest.AndroidManifest
import org.robolectric.util.ReflectionHelpers
import java.io.File
import java.util.Properties
import org.robolectric.internal.bytecode.Sandbox as RobolectricSandbox

/** Starts Robolectric. Its sandbox loads every class a second time, except the few that are shared with this side. */
object Sandbox {
    private val SHARED_PACKAGES = listOf(Sandbox::class.java.packageName, "dev.composeproof.agent")
    private val SHARED_CLASSES = listOf(Channel::class, StartRequest::class, AndroidSdk::class).map { it.java.name }

    lateinit var channel: Channel
        private set

    /** The request that the next test serves. A test stores the next module's request here when it ends. */
    lateinit var start: StartRequest

    private var isSandboxPrepared = false

    fun isShared(className: String): Boolean = SHARED_PACKAGES.any(className::startsWith) || className in SHARED_CLASSES

    /** Runs [test] once for each module, until it fails. Robolectric keeps the sandbox and resets Android in it. */
    fun run(test: Class<*>, channel: Channel, start: StartRequest): Throwable {
        this.channel = channel
        this.start = start
        val (apiLevel, sdkJar) = checkNotNull(start.sdk)
        System.setProperty("robolectric.dependency.dir", File(sdkJar).parent)
        System.setProperty("robolectric.enabledSdks", "$apiLevel")
        System.setProperty("robolectric.graphicsMode", "NATIVE")
        System.setProperty("robolectric.looperMode", "PAUSED")
        System.setProperty("robolectric.conscryptMode", "OFF")
        SystemFonts.beginUnpacking()
        start.preload(javaClass.classLoader, "host")
        allowParallelLoading()
        val failures = generateSequence { JUnitCore().run(Request.runner(Runner(test))) }.flatMap { result ->
            check(result.runCount > 0 || result.failureCount > 0) { "Robolectric cannot run API level $apiLevel here." }
            result.failures
        }
        return runCatching { failures.first().exception }.getOrElse { it }
    }

    private class Runner(test: Class<*>) : RobolectricTestRunner(test) {
        override fun createClassLoaderConfig(method: FrameworkMethod): InstrumentationConfiguration =
            InstrumentationConfiguration.Builder(super.createClassLoaderConfig(method))
                .apply { SHARED_PACKAGES.forEach(::doNotAcquirePackage) }
                .apply { SHARED_CLASSES.forEach(::doNotAcquireClass) }
                .build()

        override fun getBuildSystemApiProperties(): Properties = PackagedResources.of(start)

        /** Robolectric would create the manifest's receivers at once, before the user's classes are there. */
        override fun configureSandbox(sandbox: RobolectricSandbox, method: FrameworkMethod) {
            if (!isSandboxPrepared) {
                allowDirectCalls(getExtraShadows(method))
                start.preload(sandbox.robolectricClassLoader, "sandbox")
            }
            isSandboxPrepared = true
            super.configureSandbox(sandbox, method)
            ReflectionHelpers.callInstanceMethod<AndroidManifest>(method, "getAppManifest").broadcastReceivers.clear()
        }
    }
}
