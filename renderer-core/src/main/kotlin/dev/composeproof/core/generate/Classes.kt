package dev.composeproof.core.generate

import dev.composeproof.core.call.instanceOf
import org.objectweb.asm.Opcodes
import java.lang.reflect.Modifier
import kotlin.metadata.ClassKind
import kotlin.metadata.Modality
import kotlin.metadata.isInner
import kotlin.metadata.kind
import kotlin.metadata.modality

/** How many times a class may be nested in itself, unless `--arg` names a deeper path. */
private const val MAX_RECURRENCES = 2
private const val MAX_DEPTH = 24

/** Classes in these packages are not described in parts: they have many, and none is the preview's own data. */
private val FRAMEWORK_PACKAGES = listOf("android.", "androidx.", "kotlinx.coroutines.")

/** Plans a value of any class that is not a known scalar, holder, collection or function type. */
internal fun Planner.planClass(site: Site): Planned {
    val name = site.type.className
    val file = classes.file(name) ?: throw UnbuildableType(site, "it has no class")
    if (file.node.access and Opcodes.ACC_ENUM != 0) return planEnum(site, file.enumEntries)

    val isTouched = given.touches(site.path)
    val isTooDeep = site.owners.count { it == name } >= MAX_RECURRENCES || site.owners.size >= MAX_DEPTH
    if (isTooDeep && !isTouched) throw RecursiveType(site)
    if (site.origin !is Origin.Generated && !isTouched && FRAMEWORK_PACKAGES.any(name::startsWith)) {
        return planOpaque(site) { site.provided }
    }

    val kotlin = file.kotlin
    val inside = site.copy(owners = site.owners + name)
    return when {
        kotlin?.modality == Modality.SEALED -> planSealed(inside, kotlin)

        file.node.access and Opcodes.ACC_INTERFACE != 0 -> planListener(site)

        kotlin == null -> planJavaClass(site)

        kotlin.kind in setOf(ClassKind.OBJECT, ClassKind.COMPANION_OBJECT) -> planOpaque(site) {
            instanceOf(classes.load(name))
        }

        kotlin.modality == Modality.ABSTRACT -> throw UnbuildableType(site, "it is abstract")

        kotlin.isInner -> throw UnbuildableType(site, "it is an inner class")

        else -> planConstruction(inside, file, kotlin)
    }
}

/**
 * Picks the first entry, or in a collection the entry at the element's index, so that adding an entry at the end
 * changes no golden.
 */
private fun Planner.planEnum(site: Site, entries: List<String>): Planned {
    if (entries.isEmpty()) throw UnbuildableType(site, "it has no entries")
    val written = given.take(site.path)
    val entry = when {
        written != null -> entries.named(written.text) ?: throw wrongValue(site, oneOf(entries), written)
        site.origin is Origin.Generated -> entries[site.seed.index % entries.size]
        else -> (site.provided as Enum<*>?)?.name
    }
    return Planned(site.info("choice", entry, written != null).copy(choices = entries)) {
        classes.load(site.type.className).enumConstants.first { (it as Enum<*>).name == entry }
    }
}

/** An interface of callbacks gets an implementation that does nothing. Others would need their results guessed. */
private fun Planner.planListener(site: Site): Planned {
    val type = classes.load(site.type.className)
    val hasOnlyCallbacks = type.methods.all { it.returnType == Void.TYPE || Modifier.isStatic(it.modifiers) }
    if (!hasOnlyCallbacks) throw UnbuildableType(site, "it is an interface whose methods return values")
    return planOpaque(site) { constantProxy(type, null) }
}

/** Builds only exceptions. Java's class files do not name a constructor's parameters, so these would have no paths. */
private fun Planner.planJavaClass(site: Site): Planned {
    val type = classes.load(site.type.className)
    val withMessage = type.takeIf(Throwable::class.java::isAssignableFrom)?.constructors
        ?.find { it.parameterTypes.singleOrNull() == String::class.java }
        ?: throw UnbuildableType(site, "it is a Java class")
    return planHeld(site, ValueType.STRING).map { withMessage.newInstance(it) }
}

internal fun List<String>.named(written: String): String? =
    find { it == written } ?: singleOrNull { it.equals(written, ignoreCase = true) }

internal fun oneOf(choices: List<String>): String = "one of ${choices.joinToString()}"
