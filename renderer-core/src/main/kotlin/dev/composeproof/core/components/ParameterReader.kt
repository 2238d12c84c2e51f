package dev.composeproof.core.components

import androidx.compose.runtime.RecomposeScope
import androidx.compose.runtime.tooling.CompositionGroup
import dev.composeproof.core.call.boxMethod
import dev.composeproof.core.generate.UserClasses
import dev.composeproof.core.scan.className
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.MethodNode
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import kotlin.metadata.KmValueParameter
import kotlin.metadata.declaresDefaultValue

private const val DEFAULTS_PER_MASK = 31

/**
 * Reads a call's arguments from the lambda that Compose keeps in order to repeat the call. That lambda holds the
 * receivers and the parameters in their order, and then the masks of those that changed or took their default.
 */
internal class ParameterReader(loader: ClassLoader) {
    private val classes = UserClasses(loader)
    private val byLambda = HashMap<Class<*>, Captures?>()

    /** The plain values that the call passed, by name. Empty where they cannot be read, as for an inline function. */
    fun parametersOf(group: CompositionGroup, name: String): Map<String, String> =
        runCatching { read(group, name) }.getOrNull().orEmpty()

    private fun read(group: CompositionGroup, name: String): Map<String, String>? {
        val scope = group.data.filterIsInstance<RecomposeScope>().firstOrNull() ?: return null
        val lambda = scope.javaClass.getDeclaredField("block").apply { isAccessible = true }.get(scope) ?: return null
        val captures = byLambda.getOrPut(lambda.javaClass) { capturesOf(lambda.javaClass, name) } ?: return null
        return captures.passedBy(lambda)
            .mapNotNull { (parameter, raw) -> plain(boxed(raw, parameter))?.let { parameter.name to it } }
            .toMap()
    }

    private fun capturesOf(lambda: Class<*>, name: String): Captures? {
        val fields = lambda.declaredFields.filterNot {
            Modifier.isStatic(it.modifiers)
        }.onEach { it.isAccessible = true }
        val owner = classes.file(lambda.enclosingClass?.name ?: lambda.name.substringBefore("$\$Lambda")) ?: return null
        val held = fields.map { Type.getType(it.type) }
        val method = owner.node.methods.singleOrNull {
            capturedTypes(it, owner.node.name) == held && owner.function(it)?.name == name
        }
        val parameters = method?.let(owner::function)?.valueParameters ?: return null
        val maskCount = Type.getArgumentTypes(method.desc).takeLastWhile { !it.isComposer }.size
        return Captures(parameters, fields.dropLast(maskCount).takeLast(parameters.size), fields.takeLast(maskCount))
    }

    private fun capturedTypes(method: MethodNode, owner: String): List<Type> {
        val receiver = Type.getObjectType(owner).takeIf { method.access and Opcodes.ACC_STATIC == 0 }
        return listOfNotNull(receiver) + Type.getArgumentTypes(method.desc).filterNot { it.isComposer }
    }

    /** A value class such as `Dp` is held as its number. Only Compose's are boxed, since others' code must not run. */
    private fun boxed(raw: Any?, parameter: KmValueParameter): Any? {
        val type = parameter.type.className ?: return raw
        if (type.startsWith("kotlin.U")) return null
        if (raw !is Number || type.startsWith("kotlin.")) return raw
        return if (type.startsWith("androidx.")) classes.load(type).boxMethod?.invoke(null, raw) else null
    }
}

private class Captures(val parameters: List<KmValueParameter>, val values: List<Field>, masks: List<Field>) {
    private val defaultMasks = masks.takeLast((parameters.size + DEFAULTS_PER_MASK - 1) / DEFAULTS_PER_MASK)

    fun passedBy(lambda: Any): List<Pair<KmValueParameter, Any?>> =
        parameters.indices.filterNot { tookDefault(lambda, it) }.map { parameters[it] to values[it].get(lambda) }

    private fun tookDefault(lambda: Any, index: Int): Boolean = parameters[index].declaresDefaultValue &&
        defaultMasks[index / DEFAULTS_PER_MASK].getInt(lambda) and (1 shl index % DEFAULTS_PER_MASK) != 0
}

private val Type.isComposer: Boolean
    get() = className == "androidx.compose.runtime.Composer"
