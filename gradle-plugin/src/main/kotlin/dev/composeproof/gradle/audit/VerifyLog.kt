package dev.composeproof.gradle.audit

import org.gradle.api.Project
import org.gradle.api.provider.Provider
import org.gradle.api.services.BuildService
import org.gradle.api.services.BuildServiceParameters
import java.util.concurrent.ConcurrentHashMap
import java.util.function.Function

/** How modules see [VerifyLog]. Each may load its own copy of our classes, so they can share only JDK types. */
internal typealias SharedSets = Function<String, MutableSet<String>>

/** A build service in which the modules of one build record the state of their `composeproofVerify`. */
abstract class VerifyLog : BuildService<BuildServiceParameters.None>, SharedSets {
    private val sets = ConcurrentHashMap<String, MutableSet<String>>()

    override fun apply(name: String): MutableSet<String> = sets.computeIfAbsent(name) { ConcurrentHashMap.newKeySet() }
}

internal fun Project.verifyLog(): Provider<out SharedSets> =
    gradle.sharedServices.registerIfAbsent("composeproofVerifyLog", VerifyLog::class.java) {}

/** The paths of the modules that apply the plugin. */
internal val SharedSets.withPlugin get() = apply("withPlugin")

/** The modules whose task is in the task graph. */
internal val SharedSets.scheduled get() = apply("scheduled")

/** The modules whose task ran, was up to date or came from the build cache. Only this set changes while tasks run. */
internal val SharedSets.verified get() = apply("verified")

/** The `--filter` and `--id` flags of the scheduled tasks. */
internal val SharedSets.flags get() = apply("flags")

/** True for the first module that asks, which then does that job for the whole build. */
internal fun SharedSets.claim(job: String): Boolean = apply("jobs").add(job)
