package dev.composeproof.gradle.model

import org.gradle.api.Named
import org.gradle.api.Project

/** The targets of a multiplatform module. */
internal fun Project.kotlinTargets(): Collection<Named> = extensions.getByName("kotlin").read("targets")

/** Whether this is the target of `com.android.kotlin.multiplatform.library`, which reports itself as a JVM target. */
internal fun Named.isAndroidLibraryTarget(): Boolean = javaClass.name.startsWith("com.android.")
