package dev.composeproof.gradle.model

import org.gradle.api.artifacts.Configuration
import org.gradle.api.artifacts.component.ComponentIdentifier
import org.gradle.api.artifacts.component.ModuleComponentIdentifier
import org.gradle.api.artifacts.component.ProjectComponentIdentifier

private val STABLE_GROUPS = listOf("androidx", "org.jetbrains", "org.jspecify", "com.google.guava")

/** The version that conflict resolution chose for the first of [modules], each `group:name`, that is in the graph. */
internal fun Configuration.resolvedVersion(vararg modules: String): String? {
    val resolved = incoming.resolutionResult.allComponents.mapNotNull { it.moduleVersion }
    return modules.firstNotNullOfOrNull { module -> resolved.find { "${it.group}:${it.name}" == module }?.version }
}

/** The paths of the project dependencies. Included builds are left out, since their modules can have the same paths. */
internal fun Configuration.moduleDependencies(): List<String> = incoming.resolutionResult.run {
    val modules = allComponents.filter { it != root }.mapNotNull { it.id as? ProjectComponentIdentifier }
    modules.filter { it.build.buildPath == ":" }.map { it.projectPath }
}

/**
 * Whether a worker may keep this library loaded across edits. That is safe if it caches none of the user's classes or
 * files. Compose Resources does cache them, and an unknown library may, so those are reloaded with the user's code.
 */
internal fun isStableLibrary(id: ComponentIdentifier): Boolean {
    val group = (id as? ModuleComponentIdentifier)?.group ?: return false
    return group != "org.jetbrains.compose.components" && STABLE_GROUPS.any { "$group.".startsWith("$it.") }
}

internal fun isKotlinLibrary(id: ComponentIdentifier): Boolean =
    (id as? ModuleComponentIdentifier)?.group == "org.jetbrains.kotlin"
