package dev.composeproof.core.generate

import androidx.compose.runtime.toMutableStateList
import androidx.compose.runtime.toMutableStateMap
import java.lang.reflect.Array as JvmArray

private const val IMMUTABLE = "kotlinx.collections.immutable"
private val LISTS = kotlinCollections("List", "Collection", "Iterable") + "java.util.ArrayList"
private val SETS = kotlinCollections("Set") + "java.util.HashSet" + "java.util.LinkedHashSet"
private val MAPS = kotlinCollections("Map") + "java.util.HashMap" + "java.util.LinkedHashMap"

private val PRIMITIVES: Map<String, Class<*>> = mapOf(
    "kotlin.Boolean" to Boolean::class.java,
    "kotlin.Char" to Char::class.java,
    "kotlin.Byte" to Byte::class.java,
    "kotlin.Short" to Short::class.java,
    "kotlin.Int" to Int::class.java,
    "kotlin.Long" to Long::class.java,
    "kotlin.Float" to Float::class.java,
    "kotlin.Double" to Double::class.java,
)

/** A collection's element type, and how to build the collection from its elements. A map's elements are pairs. */
internal class CollectionType(val element: ValueType, val isMap: Boolean = false, val build: (List<Any?>) -> Any)

internal fun collectionOf(type: ValueType, classes: UserClasses): CollectionType? {
    fun listing(build: (List<Any?>) -> Any) = CollectionType(type.argument(0), build = build)
    fun mapping(build: (Map<Any?, Any?>) -> Any): CollectionType {
        val entry = ValueType("kotlin.Pair", type.arguments)
        return CollectionType(entry, isMap = true) {
            build(it.filterIsInstance<Pair<Any?, Any?>>().toMap(LinkedHashMap()))
        }
    }
    fun persistent(function: String, from: Class<*>): (Any) -> Any =
        { classes.load("$IMMUTABLE.ExtensionsKt").getMethod(function, from).invoke(null, it) }

    val primitiveName = type.className.removeSuffix("Array").takeIf { it != type.className && it in PRIMITIVES }
    if (primitiveName != null) {
        return CollectionType(ValueType(primitiveName)) { newArray(PRIMITIVES.getValue(primitiveName), it) }
    }
    return when (type.className.replace("$IMMUTABLE.Persistent", "$IMMUTABLE.Immutable")) {
        in LISTS -> listing { ArrayList(it) }

        in SETS -> listing { LinkedHashSet(it) }

        in MAPS -> mapping { it }

        "kotlin.Array" -> listing { newArray(jvmClassOf(type.argument(0), it, classes), it) }

        "kotlin.sequences.Sequence" -> listing { it.asSequence() }

        "androidx.compose.runtime.snapshots.SnapshotStateList" -> listing { it.toMutableStateList() }

        "androidx.compose.runtime.snapshots.SnapshotStateMap" -> mapping { it.toList().toMutableStateMap() }

        "$IMMUTABLE.ImmutableList", "$IMMUTABLE.ImmutableCollection" ->
            listing(persistent("toPersistentList", Iterable::class.java))

        "$IMMUTABLE.ImmutableSet" -> listing(persistent("toPersistentSet", Iterable::class.java))

        "$IMMUTABLE.ImmutableMap" -> mapping(persistent("toPersistentMap", Map::class.java))

        else -> null
    }
}

private fun kotlinCollections(vararg names: String): Set<String> =
    names.flatMap { listOf("kotlin.collections.$it", "kotlin.collections.Mutable$it") }.toSet()

private fun newArray(component: Class<*>, elements: List<Any?>): Any = JvmArray.newInstance(component, elements.size)
    .also { array -> elements.forEachIndexed { index, element -> JvmArray.set(array, index, element) } }

/**
 * The component class for an array. Kotlin's built-in types have no class file under their own name, so the elements'
 * class is used for those not listed here.
 */
private fun jvmClassOf(type: ValueType, elements: List<Any?>, classes: UserClasses): Class<*> = when {
    type.className == ValueType.STRING.className -> String::class.java
    type.className in PRIMITIVES -> PRIMITIVES.getValue(type.className).kotlin.javaObjectType
    classes.file(type.className) != null -> classes.load(type.className)
    else -> elements.firstNotNullOfOrNull { it?.javaClass } ?: Any::class.java
}
