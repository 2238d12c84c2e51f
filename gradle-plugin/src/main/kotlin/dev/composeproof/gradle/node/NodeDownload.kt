package dev.composeproof.gradle.node

import org.gradle.api.Project
import java.io.File

/**
 * Has Gradle download the archive as a dependency, which brings its proxies, its cache and `--offline`. The repository
 * is one of the build script's, since a settings script may forbid the project's own, or be overruled by them.
 */
internal fun Project.downloadNode(build: NodeBuild, mirror: String): File {
    val repositories = buildscript.repositories
    val repository = repositories.ivy { ivy ->
        ivy.name = "ComposeProofNode"
        ivy.setUrl(mirror)
        // The checksum is pinned, so the transport need not be trusted.
        ivy.isAllowInsecureProtocol = true
        ivy.patternLayout { it.artifact("v[revision]/[module]-v[revision]-[classifier].[ext]") }
        ivy.metadataSources { it.artifact() }
    }
    // First, so that the build's other repositories need not be reachable.
    repositories.remove(repository)
    repositories.addFirst(repository)

    val archive = buildscript.dependencies.create("org.nodejs:node:$NODE_VERSION:${build.platform}@${build.extension}")
    val configuration = buildscript.configurations.detachedConfiguration(archive)
    // We check it ourselves. A team's metadata would lack it whenever it was written on a machine that has Node.js.
    if (verifiesDependencies()) configuration.resolutionStrategy.disableDependencyVerification()
    try {
        return configuration.singleFile
    } finally {
        repositories.remove(repository)
    }
}

/** Gradle announces an exemption even to a build that verifies nothing. Only the outermost build's metadata counts. */
private fun Project.verifiesDependencies(): Boolean =
    generateSequence(gradle) { it.parent }.last().rootProject.rootDir.resolve("gradle/verification-metadata.xml").isFile
