package dev.composeproof.core.scan

import dev.composeproof.core.generated.Argument
import dev.composeproof.core.generated.Call
import dev.composeproof.core.generated.CompiledFunction
import dev.composeproof.core.generated.Declaration
import dev.composeproof.core.generated.Parameter
import dev.composeproof.core.generated.ScanRequest
import dev.composeproof.core.generated.ScanResult
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode
import kotlin.metadata.declaresDefaultValue

/** Finds the previews in a module's class files. `@Preview` is invisible to reflection, so they are parsed. */
internal fun scanClasses(request: ScanRequest): ScanResult = ClassPath(request.classes).use { own ->
    ClassPath(request.classes + request.libraries).use { everything ->
        val expander = AnnotationExpander(everything)
        ScanResult(own.all().flatMap { previewsIn(it, expander, request.sourceOnlyNames) }.toList())
    }
}

private fun previewsIn(node: ClassNode, expander: AnnotationExpander, names: List<String>): List<CompiledFunction> {
    val kotlinClass by lazy { KotlinClass.of(node) }
    return node.methods.filter { it.access and Opcodes.ACC_BRIDGE == 0 }.mapNotNull { method ->
        val annotations = expander.expand(method.annotations)
        val isPreview = annotations.any { it.className in PREVIEW_ANNOTATIONS } ||
            (names.isNotEmpty() && kotlinClass?.functionOf(method)?.name in names)
        if (isPreview) kotlinClass?.let { describe(node, it, method, annotations) } else null
    }
}

private fun describe(
    node: ClassNode,
    kotlinClass: KotlinClass,
    method: MethodNode,
    annotations: List<AnnotationNode>,
): CompiledFunction? {
    val function = kotlinClass.functionOf(method) ?: return null
    val jvmTypes = Type.getArgumentTypes(method.desc).map { it.className }
    val composerPosition = jvmTypes.lastIndexOf("androidx.compose.runtime.Composer")
    val receiverCount = (if (composerPosition < 0) jvmTypes.size else composerPosition) - function.valueParameters.size

    val arguments = function.valueParameters.mapIndexed { index, parameter ->
        val provider = method.parameterAnnotations(receiverCount + index).provider()
        Argument(parameter.name, parameter.declaresDefaultValue, provider)
    }
    val parameters = function.valueParameters.zip(arguments) { parameter, argument ->
        val provider = argument.provider?.className?.substringAfterLast('.')?.substringAfterLast('$')
        Parameter(parameter.name, function.simpleNameOf(parameter.varargElementType ?: parameter.type), provider)
    }
    val className = node.name.replace('/', '.')
    return CompiledFunction(
        declaration = Declaration(
            packageName = className.substringBeforeLast('.', ""),
            fileName = node.sourceFile.orEmpty(),
            owners = kotlinClass.owners,
            name = function.name,
            parameters = parameters,
        ),
        call = Call(className, method.name, method.desc, arguments, annotations.wrapperClass()),
        previews = annotations.previews(),
        composable = method.annotations.any { it.className == COMPOSABLE },
        needsReceiver = receiverCount > 0,
    )
}
