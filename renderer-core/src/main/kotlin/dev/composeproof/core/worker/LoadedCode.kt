package dev.composeproof.core.worker

import dev.composeproof.agent.Agent
import dev.composeproof.agent.Fixed
import dev.composeproof.agent.Places
import dev.composeproof.agent.Recording
import dev.composeproof.agent.hooks.SharedState
import dev.composeproof.agent.hooks.Threads
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Renderer
import dev.composeproof.core.generated.FixedInputs
import dev.composeproof.core.generated.LoadRequest
import dev.composeproof.core.generated.Read
import java.nio.file.Path
import java.util.Locale
import java.util.Properties
import java.util.TimeZone

/**
 * The user's code for one run. With fixed inputs, each preview starts afresh. Without them, as in edition 1, previews
 * share their classes and see the real machine.
 */
internal class LoadedCode(
    private val request: LoadRequest,
    private val renderer: Renderer,
    private val startProperties: Properties,
) : AutoCloseable {
    private val classpath = UserClasspath(request.classpath, javaClass.classLoader)
    private val places = Places(
        Path.of(request.moduleDir),
        (request.covered + System.getProperty("java.home") + ScratchFiles.folder.path).flatMap(::spellingsOf),
        request.traced.flatMap(::spellingsOf),
    )
    private var loader = newLoader()

    /** What the latest request's outcome depends on. */
    var reads: Set<Read> = emptySet()
        private set

    /** Runs a preview or a provider. */
    fun <T> runInNewSession(work: (ClassLoader) -> T): T {
        val fixed = request.fixedInputs
        return if (fixed == null) runAfterOthers(work) else runAfresh(fixed, work)
    }

    override fun close() {
        loader.close()
        classpath.close()
        // What the user's code set must not reach its next version, or another module.
        System.setProperties(startProperties.clone() as Properties)
        check(SharedState.restore()) { "Earlier previews have changed this JVM for good." }
    }

    /** Whatever an earlier preview read, it may have left for this one. So reads add up, and all code counts. */
    private fun <T> runAfterOthers(work: (ClassLoader) -> T): T {
        val session = RenderSession.begin(fixedInputs = null)
        Thread.currentThread().contextClassLoader = loader
        val recording = Recording.begin(places, null)
        try {
            return work(loader)
        } finally {
            reads = reads + recording.endAsReads().filter { it.kind !in COVERED_BY_ALL_CODE } + ALL_CODE
            session.warnings += recording.warnings()
        }
    }

    private fun <T> runAfresh(inputs: FixedInputs, work: (ClassLoader) -> T): T {
        val session = RenderSession.begin(inputs)
        forgetEarlierPreviews()
        val fixed = Fixed(inputs.nowMillis, session.dispatcher::nowMillis, inputs.remoteFiles, inputs.allowedHosts)
        val recording = Recording.begin(places, fixed)
        if (!clearFontCaches()) Recording.untraced("fonts that this version of Compose may have cached")
        try {
            return work(loader)
        } finally {
            // With no classpath, the JVM's own loader has the user's classes, and does not say which it loads.
            reads = recording.endAsReads().toSet() + listOfNotNull(ALL_CODE.takeIf { request.classpath.isEmpty() })
            session.warnings += recording.warnings()
            Agent.problem()?.let { session.warnings += "The clock and the network may be the machine's, since $it." }
            if (!SharedState.restore() || Threads.countAlive() > MAX_LEFTOVER_THREADS) session.needsNewWorker = true
        }
    }

    private fun forgetEarlierPreviews() {
        loader.close()
        loader = newLoader()
        System.setProperties(startProperties.clone() as Properties)
        System.setProperty("java.io.tmpdir", ScratchFiles.emptyPreviewFolder().path)
        System.setProperty("line.separator", "\n")
        Locale.setDefault(Locale.US)
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"))
        LibraryRegistries.clear()
        renderer.forgetEarlierPreviews()
    }

    private fun newLoader() = UserClassLoader(classpath).also {
        UserCode.use(it)
        renderer.onNewUserCode()
    }

    private fun Recording.endAsReads(): List<Read> = end().map { Read(it.kind(), it.name()) }

    /** Code may reach a folder through a link or by its real path, as with the temporary folder on macOS. */
    private fun spellingsOf(text: String): Set<Path> {
        val path = Path.of(text).toAbsolutePath().normalize()
        return setOfNotNull(path, runCatching { path.toRealPath() }.getOrNull())
    }

    private companion object {
        /** Each preview makes its pools anew, and their idle threads keep all its classes in memory. */
        const val MAX_LEFTOVER_THREADS = 200

        /** All the project's classes and resources. */
        val ALL_CODE = Read("code", "")
        val COVERED_BY_ALL_CODE = setOf("classpath", "resource", "packagedFile", "filePart")
    }
}
