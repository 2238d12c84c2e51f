package dev.composeproof.gradle.model

import org.gradle.api.Project
import org.gradle.api.plugins.JavaPluginExtension
import org.gradle.api.provider.Provider
import org.gradle.jvm.toolchain.JavaLauncher
import org.gradle.jvm.toolchain.JavaToolchainService

private const val OLDEST_WORKER_JAVA = 17

/** The JVM for workers. It prefers the module's toolchain, since Gradle's own JVM may be too old for the classes. */
internal fun Project.workerLauncher(): Provider<JavaLauncher> {
    val toolchains = extensions.getByType(JavaToolchainService::class.java)
    val toolchain = extensions.findByType(JavaPluginExtension::class.java)?.toolchain
        ?.takeIf { it.languageVersion.orNull?.canCompileOrRun(OLDEST_WORKER_JAVA) == true }
    return if (toolchain != null) toolchains.launcherFor(toolchain) else toolchains.launcherFor { }
}
