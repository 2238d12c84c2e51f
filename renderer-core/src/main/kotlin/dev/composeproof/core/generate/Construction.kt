package dev.composeproof.core.generate

import dev.composeproof.core.call.Supplied
import dev.composeproof.core.call.construct
import dev.composeproof.core.scan.annotations
import dev.composeproof.core.scan.className
import dev.composeproof.core.scan.parameterAnnotations
import org.objectweb.asm.tree.AnnotationNode
import java.lang.reflect.InvocationTargetException
import kotlin.metadata.KmClass
import kotlin.metadata.KmConstructor
import kotlin.metadata.declaresDefaultValue
import kotlin.metadata.isSecondary
import kotlin.metadata.isValue
import kotlin.metadata.jvm.getterSignature
import kotlin.metadata.jvm.signature

private const val MARKER = "Lkotlin/jvm/internal/DefaultConstructorMarker;"

internal val KmClass.primaryConstructor: KmConstructor?
    get() = constructors.find { !it.isSecondary } ?: constructors.minByOrNull { it.valueParameters.size }

/**
 * Plans a call of the primary constructor. If `--arg` sets a part of a provided instance, a copy is built with that
 * change.
 */
internal fun Planner.planConstruction(site: Site, file: ClassFile, kotlin: KmClass): Planned {
    val constructor = kotlin.primaryConstructor
    val descriptor = constructor?.signature?.descriptor ?: throw UnbuildableType(site, "it has no constructor")
    val written = if (kotlin.isValue) null else given.take(site.path)
    if (written != null) addProperties(site, written)

    val scope = TypeScope(kotlin.typeParameters, site.type.arguments)
    val parts = constructor.valueParameters.mapIndexed { position, parameter ->
        val type = scope.resolve(parameter.type)
        val unprovided = if (parameter.declaresDefaultValue) Origin.Default else Origin.Generated
        val origin = when {
            site.origin is Origin.Generated -> unprovided

            else -> site.originOfPart {
                classes.property(it, parameter.name, type)
                    ?: if (given.touches(site.path)) unprovided else Origin.Default
            }
        }
        val limits = Limits.of(annotationsOf(file, constructor, position))
        // The property of a value class has the same path as the class, and inherits its limits.
        if (!kotlin.isValue) return@mapIndexed Site("${site.path}.${parameter.name}", type, origin, limits, site.owners)
        Site(site.path, type, origin, if (limits == Limits()) site.limits else limits, site.owners)
    }
    val planned = parts.map(::plan)
    val passed = parts.indices.filter { parts[it].origin !is Origin.Default || given.touches(parts[it].path) }

    val own = if (kotlin.isValue) emptyList() else listOf(site.info("object", isGiven = written != null))
    return Planned(own + planned.flatMap { it.infos }) {
        val supplied = passed.associateWith {
            Supplied(planned[it].make(), constructor.valueParameters[it].type.className)
        }
        try {
            construct(classes.load(site.type.className), descriptor, parts.size, supplied)
        } catch (failure: InvocationTargetException) {
            throw UnbuildableType(site, "its constructor threw ${failure.targetException}")
        }
    }
}

private fun Planner.addProperties(site: Site, written: GivenValue) {
    val json = written.asJson()?.takeIf { it.isJsonObject }?.asJsonObject
        ?: throw wrongValue(site, "a JSON object, or its parts one by one", written)
    for ((name, value) in json.entrySet()) given.addPart("${site.path}.$name", value)
}

/** A property's annotation may be on its parameter, its field or its getter, depending on its use-site target. */
private fun annotationsOf(file: ClassFile, constructor: KmConstructor, position: Int): List<AnnotationNode> {
    val name = constructor.valueParameters[position].name
    val signature = checkNotNull(constructor.signature)
    // A constructor that takes a value class is private, and has a synthetic overload with a marker parameter.
    val descriptors = setOf(signature.descriptor, signature.descriptor.replace(MARKER, ""))
    val onParameter = descriptors.flatMap { file.method(signature.name, it)?.parameterAnnotations(position).orEmpty() }
    val field = file.node.fields.find { it.name == name }
    val getter = file.kotlin?.properties?.find { it.name == name }?.getterSignature
    return onParameter + field?.invisibleAnnotations.orEmpty() + field?.visibleAnnotations.orEmpty() +
        getter?.let { file.method(it.name, it.descriptor) }?.annotations.orEmpty()
}
