package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.call
import dev.composeproof.gradle.model.isAndroidLibraryTarget
import dev.composeproof.gradle.model.kotlinTargets
import dev.composeproof.gradle.model.read
import dev.composeproof.gradle.model.readIfPresent
import org.gradle.api.Project
import org.gradle.api.tasks.testing.Test

// AGP packages resources for a JVM only for unit tests. These are all the changes that we make to a build.

internal fun includeUnitTestResources(project: Project, android: Any) {
    android.read<Any>("testOptions").read<Any>("unitTests").call("setIncludeAndroidResources", true)
    keepRClassesFromTests(project)
}

/** The same for a multiplatform library. `withHostTest` may be called only once, and the script may have done so. */
internal fun includeHostTestResources(project: Project, library: Any) {
    val target = project.kotlinTargets().first { it.isAndroidLibraryTarget() }

    // Found by a property rather than by name, since a build script can rename the compilation.
    fun hostTest(): Any? =
        target.read<Collection<Any>>("compilations").find { it.readIfPresent("includeAndroidResources") != null }

    // If this AGP refuses, the module must still build; a note then says what to add by hand.
    runCatching {
        if (hostTest() == null) library.call("withHostTest", { _: Any -> })
        hostTest()?.call("setIncludeAndroidResources", true)
    }.onFailure { project.logger.info("ComposeProof could not turn on host tests.", it) }
    keepRClassesFromTests(project)
}

/** AGP 9 enables unit tests only for the tested build type, and we may render another. */
internal fun enableUnitTests(variantBuilder: Any) {
    // AGP 10 is to remove `enableUnitTest`, and early versions of 8 have no `hostTests`.
    val unitTest = unitTestAmongHostTests(variantBuilder)
    if (unitTest != null) unitTest.call("setEnable", true) else variantBuilder.call("setEnableUnitTest", true)
}

internal fun unitTestAmongHostTests(variantOrBuilder: Any): Any? =
    (variantOrBuilder.readIfPresent("hostTests") as Map<*, *>?)?.get("UnitTest")

/**
 * With resources, AGP 8 counts R.jar among a library's test classes. Gradle 9 would then fail the `test` of a module
 * that has no tests: https://github.com/gradle/gradle/issues/33619
 */
private fun keepRClassesFromTests(project: Project) {
    project.tasks.withType(Test::class.java).configureEach { it.exclude(R_JAR) }
}
