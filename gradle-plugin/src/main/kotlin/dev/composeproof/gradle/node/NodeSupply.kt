package dev.composeproof.gradle.node

import dev.composeproof.gradle.audit.claim
import dev.composeproof.gradle.audit.verifyLog
import dev.composeproof.gradle.engine.NO_NODE
import dev.composeproof.gradle.engine.NodeLocator
import dev.composeproof.gradle.engine.OWN_NODE_HINT
import dev.composeproof.gradle.model.ModuleSettings
import dev.composeproof.gradle.tasks.EngineTask
import org.gradle.api.GradleException
import org.gradle.api.Project
import org.gradle.api.file.RegularFileProperty
import org.gradle.api.provider.ValueSource
import org.gradle.api.provider.ValueSourceParameters
import java.io.File

private const val OFFICIAL_SITE = "https://nodejs.org/dist"

/**
 * Fetches Node.js for a build that is about to need it and has none. That happens once the task graph is known. A task
 * could not resolve it under the configuration cache, and the audit needs it even if every task comes from a cache.
 */
internal class NodeSupply(private val project: Project, private val settings: ModuleSettings) {
    private val osName = System.getProperty("os.name")
    private val osArch = System.getProperty("os.arch")
    private val build by lazy {
        val ownChecksum = project.providers.gradleProperty("composeproof.nodeSha256").orNull
        officialNodeBuild(osName, osArch)?.let { it.copy(sha256 = ownChecksum?.lowercase() ?: it.sha256) }
    }
    private val fetched get() = build?.fetchedInto(project.gradle.gradleUserHomeDir)

    /** Where the fetched Node.js is, if the build needs it. */
    val executable: File? get() = fetched?.executable

    fun fetchIfNeededBy(task: EngineTask) = project.gradle.taskGraph.whenReady { graph ->
        val isNeeded = graph.hasTask(task) && !project.gradle.startParameter.isDryRun && settings.text("node") == null
        if (isNeeded && project.verifyLog().get().claim("node") && isMissing()) {
            fetch()
            // Asked again, or the configuration cache would take "missing" for the state that needs no fetch.
            isMissing()
        }
    }

    private fun isMissing(): Boolean =
        project.providers.of(NodeIsMissing::class.java) { it.parameters.fetched.set(executable) }.get()

    private fun fetch() {
        val build =
            build ?: throw GradleException("$NO_NODE It has none to fetch for $osName on $osArch. $OWN_NODE_HINT")
        val mirror = settings.text("nodeMirror") ?: OFFICIAL_SITE
        val userHome = project.gradle.gradleUserHomeDir
        val archive = download(build, mirror)
        try {
            build.fetchedInto(userHome).install(build, archive)
        } catch (wrong: WrongChecksum) {
            // Gradle would offer the same bytes for ever. A file elsewhere is the original in a mirror's folder.
            if (archive.startsWith(userHome.resolve("caches"))) archive.delete()
            throw GradleException(
                "ComposeProof refused the Node.js from ${build.urlAt(mirror)}: its SHA-256 is ${wrong.actual}, not " +
                    "${build.sha256}. Run again to download it anew. If it stays so, a proxy or the mirror alters " +
                    "it: set nodeMirror to another copy of $OFFICIAL_SITE. $OWN_NODE_HINT",
            )
        }
    }

    private fun download(build: NodeBuild, mirror: String): File {
        val url = build.urlAt(mirror)
        val isOffline = project.gradle.startParameter.isOffline
        if (!isOffline) project.logger.lifecycle("ComposeProof found no Node.js, and fetches $url")
        try {
            return project.downloadNode(build, mirror)
        } catch (error: RuntimeException) {
            if (isOffline) {
                throw GradleException("$NO_NODE It cannot fetch one under --offline. Run once online. $OWN_NODE_HINT")
            }
            // In the text, since Gradle would print a cause of this kind in place of our message.
            val reason = generateSequence<Throwable>(error) { it.cause }.last()
            throw GradleException(
                "$NO_NODE It could not fetch $url. Check Gradle's proxy settings, or set nodeMirror to a copy of " +
                    "$OFFICIAL_SITE. $OWN_NODE_HINT\n${reason.message ?: reason}",
            )
        }
    }
}

/** Gradle asks again before it reuses a configuration, so a Node.js that is gone or damaged is fetched then too. */
abstract class NodeIsMissing : ValueSource<Boolean, NodeIsMissing.Parameters> {
    interface Parameters : ValueSourceParameters {
        val fetched: RegularFileProperty
    }

    override fun obtain(): Boolean = NodeLocator(System.getenv()).findInstalled() == null &&
        parameters.fetched.orNull?.let { FetchedNode(it.asFile).isIntact() } != true
}
