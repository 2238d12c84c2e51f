package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.call
import org.gradle.api.Action
import org.gradle.api.Project

internal const val APPLICATION_PLUGIN = "com.android.application"
internal const val LIBRARY_PLUGIN = "com.android.library"
internal const val DYNAMIC_FEATURE_PLUGIN = "com.android.dynamic-feature"
internal const val MULTIPLATFORM_LIBRARY_PLUGIN = "com.android.kotlin.multiplatform.library"

/** A typed view of AGP's `androidComponents`, the only variant API that AGP 8 and 9 share. */
internal class AndroidComponents(project: Project) {
    private val components = project.extensions.getByName("androidComponents")
    private val allVariants get() = components.call("selector")?.call("all")

    fun finalizeDsl(action: Action<Any>) {
        components.call("finalizeDsl", action)
    }

    fun beforeVariants(action: Action<Any>) {
        components.call("beforeVariants", allVariants, action)
    }

    fun onVariants(action: Action<Any>) {
        components.call("onVariants", allVariants, action)
    }
}
