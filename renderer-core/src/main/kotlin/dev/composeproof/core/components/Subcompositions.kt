package dev.composeproof.core.components

import androidx.compose.runtime.Composer
import androidx.compose.runtime.CompositionContext
import androidx.compose.runtime.tooling.CompositionData
import androidx.compose.runtime.tooling.CompositionGroup

/**
 * The compositions that a group has started, as a lazy list and a dialog do. Compose keeps the way to them internal,
 * and the classes along it have other names in each version. Their getters have stayed.
 */
internal fun subcompositionsOf(group: CompositionGroup): List<CompositionData> = group.data.flatMap { remembered ->
    val holder = remembered?.ownProperty("getWrapped") ?: remembered
    val composers = (holder?.ownProperty("getRef") as? CompositionContext)?.ownProperty("getComposers")
    val all = composers as? Iterable<*> ?: composers?.property("asSet") as? Iterable<*>
    all?.filterIsInstance<Composer>()?.map { it.compositionData }.orEmpty()
}

/** Only Compose's own objects are asked, since a user's getter of that name could do anything. */
private fun Any.ownProperty(getter: String): Any? =
    if (javaClass.name.startsWith("androidx.compose.runtime.")) property(getter) else null

private fun Any.property(getter: String): Any? = javaClass.methods
    .find { it.name == getter && it.parameterCount == 0 }
    ?.apply { isAccessible = true }
    ?.invoke(this)
