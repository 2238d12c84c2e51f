package dev.composeproof.core.generate

import dev.composeproof.core.scan.className
import dev.composeproof.core.scan.toJvmName
import kotlin.metadata.ClassKind
import kotlin.metadata.KmClass
import kotlin.metadata.KmClassifier
import kotlin.metadata.Modality
import kotlin.metadata.kind
import kotlin.metadata.modality

/** Names of states in which a screen shows little content. They are chosen last. */
private val WITHOUT_CONTENT = Regex("Error|Fail|Loading|Empty|Idle|None|Initial|Unknown")

/** A subclass that is not sealed itself. */
private data class Subclass(val name: String, val type: ValueType, val properties: List<String>, val isPlain: Boolean)

/**
 * Plans one subclass of a sealed type. `--arg` can choose it and set its properties: `state=Loaded`, `state.items=0`.
 */
internal fun Planner.planSealed(site: Site, sealed: KmClass): Planned {
    val all = subclassesOf(site.type, sealed).distinctBy { it.type.className }.let(::withDistinctNames)
    val choices = all.map { it.name }
    val written = given.take(site.path)
    val named = written?.let { givenSubclass(site, it, choices) }
    if (site.origin is Origin.Default) return Planned(site.info("choice").copy(choices = choices)) { null }

    fun planAs(subclass: Subclass): Planned {
        val isProvided = site.provided?.let(classes.load(subclass.type.className)::isInstance) == true
        val chosen = site.copy(type = subclass.type, origin = if (isProvided) site.origin else Origin.Generated)
        val info = site.info("choice", subclass.name, written != null).copy(choices = choices)
        return given.ignoring(site.path) { plan(chosen) }.describedAs { info }
    }
    val candidates = if (named != null) all.filter { it.name == named } else inPreferredOrder(site, all)
    var problem: UnbuildableType? = null
    for (subclass in candidates) {
        try {
            return planAs(subclass)
        } catch (unbuildable: UnbuildableType) {
            problem = problem ?: unbuildable
        }
    }
    throw problem ?: UnbuildableType(site, "it has no subclass to build")
}

private fun Planner.inPreferredOrder(site: Site, all: List<Subclass>): List<Subclass> {
    site.provided?.let { value -> return all.filter { classes.load(it.type.className).isInstance(value) } }
    val richestFirst = all.sortedWith(compareBy({ WITHOUT_CONTENT in it.name }, { it.isPlain }, { it.name }))
    val rotation = site.seed.index % all.size.coerceAtLeast(1)
    val wanted = given.propertiesOf(site.path)
    return (richestFirst.drop(rotation) + richestFirst.take(rotation)).sortedBy { !it.properties.containsAll(wanted) }
}

/** Reads the subclass that the user chose: a name, or a JSON object whose `type` may be a name. */
private fun Planner.givenSubclass(site: Site, written: GivenValue, choices: List<String>): String? {
    val json = written.asJson()?.takeIf { it.isJsonObject }?.asJsonObject
        ?: return choices.named(written.text) ?: throw wrongValue(site, oneOf(choices), written)
    val named = json["type"]?.takeIf { it.isJsonPrimitive }?.let { choices.named(it.asString) }
    for ((name, value) in json.entrySet()) {
        if (name != "type" || named == null) given.addPart("${site.path}.$name", value)
    }
    return named
}

private fun Planner.subclassesOf(parent: ValueType, sealed: KmClass): List<Subclass> = sealed.sealedSubclasses.flatMap {
    val kotlin = classes.file(it.toJvmName())?.kotlin ?: return@flatMap emptyList()
    val type = ValueType(it.toJvmName(), argumentsOf(kotlin, parent))
    if (kotlin.modality == Modality.SEALED) return@flatMap subclassesOf(type, kotlin)
    val properties = kotlin.primaryConstructor?.valueParameters.orEmpty().map { parameter -> parameter.name }
    listOf(Subclass(type.simpleName, type, properties, properties.isEmpty() || kotlin.kind != ClassKind.CLASS))
}

/** Infers a subclass's type arguments. `Loaded<T> : Outcome<T>` takes `T` from the requested `Outcome`. */
private fun argumentsOf(subclass: KmClass, parent: ValueType): List<ValueType> {
    val passedUp = subclass.supertypes.find { it.className == parent.className }?.arguments.orEmpty()
        .map { (it.type?.classifier as? KmClassifier.TypeParameter)?.id }
    return subclass.typeParameters.map { parent.argument(passedUp.indexOf(it.id)) }
}

/** Subclasses with the same simple name get their qualified names. */
private fun withDistinctNames(all: List<Subclass>): List<Subclass> = all.map { subclass ->
    val isShared = all.count { it.name == subclass.name } > 1
    if (isShared) subclass.copy(name = subclass.type.className.replace('$', '.')) else subclass
}
