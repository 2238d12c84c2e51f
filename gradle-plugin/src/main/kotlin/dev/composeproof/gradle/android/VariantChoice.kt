package dev.composeproof.gradle.android

import org.gradle.api.GradleException

/** Chooses the variant to render. [wanted] is the `variant` setting, or null if that is not set. */
internal class VariantChoice(private val modulePath: String, private val wanted: String?) {
    /** A library may have fewer flavours than the app, so its 'debug' is a candidate for 'freeDebug'. */
    fun isCandidate(name: String, buildType: String?): Boolean = when (wanted) {
        null -> buildType == "debug"
        else -> wanted == name || wanted.endsWith(name.capitalized())
    }

    fun choose(variants: List<AndroidVariant>, notes: MutableList<String>): AndroidVariant {
        variants.find { it.name == (wanted ?: "debug") }?.let { return it }
        if (variants.size == 1 && variants[0].buildType == null) return variants[0]

        val candidates = variants.filter { isCandidate(it.name, it.buildType) }
        val names = variants.joinToString { it.name }
        val chosen = when (wanted) {
            null -> candidates.firstOrNull() ?: variants.first()
            else -> candidates.maxByOrNull { it.name.length }
        }
        if (chosen == null) throw GradleException("$modulePath has no variant '$wanted'. It has: $names.")
        notes += "Using the variant '${chosen.name}' of: $names. Choose with --variant or the variant setting."
        return chosen
    }
}
