package dev.composeproof.core.components

import androidx.compose.runtime.Composer
import androidx.compose.runtime.CompositionTracer
import androidx.compose.runtime.InternalComposeTracingApi
import java.util.concurrent.ConcurrentHashMap

/** Notes each composable function that runs, by the marker that the Compose compiler puts at its start for profilers. */
@OptIn(InternalComposeTracingApi::class)
internal class ComposedFunctions private constructor() : CompositionTracer {
    private val markers = ConcurrentHashMap.newKeySet<String>()

    override fun isTraceInProgress() = true

    override fun traceEventStart(key: Int, dirty1: Int, dirty2: Int, info: String) {
        markers.add(info)
    }

    override fun traceEventEnd() = Unit

    /** Leaves out lambdas and getters, whose names are in angle brackets, and Compose's many small helpers. */
    fun list(): List<String> = markers.filter { isListed.getOrPut(it) { '<' !in it && !isHelper(it) } }.sorted()

    private fun isHelper(marker: String) = COMPOSE_HELPER.containsMatchIn(marker)

    companion object {
        private val COMPOSE_HELPER = Regex("""^androidx\.compose\.\S*\.[a-z]\w* \(""")

        /** Most previews have the same markers, and the expression is slow. */
        private val isListed = HashMap<String, Boolean>()

        /** Takes the place of the previous preview's. */
        fun start() = ComposedFunctions().also { Composer.setTracer(it) }
    }
}
