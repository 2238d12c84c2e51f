package dev.composeproof.android.host

import dev.composeproof.agent.Agent
import org.robolectric.internal.AndroidSandbox.SdkSandboxClassLoader
import org.robolectric.internal.bytecode.SandboxClassLoader
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.net.URLClassLoader

/**
 * Lets two threads load classes into the sandbox at once, or preloading would only make the main thread wait. A loader
 * can ask for that only in its own code, hence reflection. The agent guards its one step that is not thread-safe.
 */
internal fun allowParallelLoading() {
    if (Agent.problem() != null) return
    // On a JDK that has moved this, the threads take turns.
    runCatching {
        // Only a subclass of a registered loader can be registered, and this one registers as it is initialised.
        Class.forName(URLClassLoader::class.java.name)
        val registry = Class.forName("java.lang.ClassLoader\$ParallelLoaders")
        for (loader in listOf(SandboxClassLoader::class.java, SdkSandboxClassLoader::class.java)) {
            ReflectionHelpers.callStaticMethod<Boolean>(
                registry,
                "register",
                ClassParameter.from(Class::class.java, loader),
            )
        }
    }
}
