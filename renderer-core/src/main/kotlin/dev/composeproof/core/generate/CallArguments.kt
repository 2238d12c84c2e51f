package dev.composeproof.core.generate

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.call.Supplied
import dev.composeproof.core.generated.ArgumentInfo
import dev.composeproof.core.generated.Call
import dev.composeproof.core.scan.parameterAnnotations

/** Limits the described values, since they go into reports and to agents. `--arg` can still set the others. */
private const val MAX_REPORTED = 150
private const val MAX_LISTED = 30
private const val HOW_TO_FIX =
    "Give it a default value, or write a function that is marked @Generate and returns that type."

/** The arguments to pass to a composable, by position, and their descriptions for the report. */
internal class CallArguments(val supplied: Map<Int, Supplied>, val infos: List<ArgumentInfo>?)

/**
 * Works out a call's arguments. [written] has the `--arg` values by path, and [provided] the `@PreviewParameter` values
 * by position.
 */
internal fun argumentsOf(
    call: Call,
    written: Map<String, String>,
    provided: Map<Int, Supplied>,
    loader: ClassLoader,
): CallArguments {
    if (call.arguments.isEmpty()) return CallArguments(provided, null)
    val build = { ArgumentBuilder(call, written, provided, UserClasses(loader)).build() }
    if (written.isNotEmpty() || call.arguments.any { it.generated == true }) return build()
    // No value has to be generated here, so a type that cannot be described must not fail the preview.
    return CallArguments(provided, runCatching { build().infos }.getOrNull())
}

private class ArgumentBuilder(
    private val call: Call,
    written: Map<String, String>,
    provided: Map<Int, Supplied>,
    private val classes: UserClasses,
) {
    private val given = GivenValues(written)
    private val planner = Planner(classes, given, call.typeProviders?.let { TypeProviders(it, classes) })
    private val file = checkNotNull(classes.read(call.className, withCode = true))
    private val method = checkNotNull(file.method(call.methodName, call.descriptor))
    private val function = checkNotNull(file.function(method))

    private val sites = function.valueParameters.mapIndexed { position, parameter ->
        val origin = provided[position]?.let { Origin.Provided(it.value) }
            ?: if (call.arguments[position].generated == true) Origin.Generated else Origin.Default
        val type = TypeScope(function.typeParameters).resolve(parameter.type)
        Site(parameter.name, type, origin, Limits.of(method.parameterAnnotations(position)))
    }

    fun build(): CallArguments {
        val planned = sites.map { site -> refusingOnError(site) { planner.plan(site) } }
        given.unused.firstOrNull()?.let { throw unknownPath(it, planned.flatMap(Planned::infos)) }

        val supplied = HashMap<Int, Supplied>()
        val infos = sites.flatMapIndexed { position, site ->
            val plan = planned[position]
            if (site.origin is Origin.Default && !given.touches(site.path)) {
                return@flatMapIndexed plan.describedAs { it.copy(value = constantDefault(method, position, it)) }.infos
            }
            val value = refusingOnError(site, plan.make)
            supplied[position] = Supplied(value, call.arguments[position].className)
            withDefaultsOf(value, site, plan.infos)
        }
        val parameters = sites.map { it.path }
        val reported = infos.filterIndexed { index, info -> index < MAX_REPORTED || info.name in parameters }
        return CallArguments(supplied, reported)
    }

    /** Fills in the values of constructor defaults, by reading them from the finished object. */
    private fun withDefaultsOf(value: Any?, site: Site, infos: List<ArgumentInfo>): List<ArgumentInfo> {
        if (infos.none { it.source == "default" }) return infos
        val reader = Planner(classes, GivenValues(emptyMap()), null)
        val read = reader.plan(site.copy(origin = Origin.Provided(value))).infos.associate { it.name to it.value }
        return infos.map { if (it.source == "default") it.copy(value = read[it.name]) else it }
    }

    private fun <T> refusingOnError(site: Site, work: () -> T): T = try {
        work()
    } catch (bad: InvalidArgument) {
        throw refusal(bad.path, "${bad.reason}.", "The parameters of ${function.name} are: ${parameterList()}.")
    } catch (problem: UnbuildableType) {
        if (!given.touches(site.path)) throw PreviewRefused("${problem.message} $HOW_TO_FIX")
        throw refusal(site.path, "${problem.message}", "Give values that it accepts. If there are none: $HOW_TO_FIX")
    }

    private fun parameterList(): String = sites.joinToString { "${it.path}: ${it.type}" }

    /** The error for an `--arg` path that does not exist. It lists the parts of the nearest parent that does. */
    private fun unknownPath(path: String, infos: List<ArgumentInfo>): PreviewRefused {
        val parent = infos.filter { path.isPartOf(it.name) }.maxByOrNull { it.name.length }
        val parts = infos.filter { parent == null || it.name.isPartOf(parent.name) }
        val names = parts.joinToString(limit = MAX_LISTED) { "${it.name}: ${it.type}" }
        val owner =
            parent?.let { it.name + it.value?.let { value -> ", which is now $value," }.orEmpty() } ?: function.name
        return refusal(
            path,
            "there is no such value.",
            if (parts.isEmpty()) "$owner has no parts." else "The parts of $owner are: $names.",
        )
    }

    /** The engine recognises a usage error by the leading `--arg`, and shows the last line as the hint. */
    private fun refusal(path: String, reason: String, hint: String) = PreviewRefused("--arg $path: $reason\n$hint")
}
