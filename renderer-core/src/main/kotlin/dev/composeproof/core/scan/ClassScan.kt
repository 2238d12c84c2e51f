package dev.composeproof.core.scan

import dev.composeproof.core.generated.Argument
import dev.composeproof.core.generated.Call
import dev.composeproof.core.generated.CompiledFunction
import dev.composeproof.core.generated.Declaration
import dev.composeproof.core.generated.Parameter
import dev.composeproof.core.generated.PreviewParams
import dev.composeproof.core.generated.ScanRequest
import dev.composeproof.core.generated.ScanResult
import dev.composeproof.core.generated.TypeProvider
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode
import kotlin.metadata.declaresDefaultValue

/** Finds the previews in a module's class files. `@Preview` is invisible to reflection, so they are parsed. */
internal fun scanClasses(request: ScanRequest): ScanResult = ClassPath(request.classes).use { own ->
    ClassPath(request.classes + request.libraries).use { everything ->
        val scan = ClassScan(request, AnnotationExpander(everything))
        val typeProviders = ArrayList<TypeProvider>()
        val found = own.all().onEach { typeProviders += typeProvidersIn(it) }.flatMap(scan::previewsIn).toList()
        typeProviders.sortWith(compareBy({ it.className }, { it.methodName }))
        val functions = found.map { it.withTypeProviders(typeProviders) }
            .sortedWith(compareBy({ it.call.className }, { it.call.methodName }, { it.call.descriptor }))
        fun named(name: String?) = name?.let { scan.functionsNamed(it, everything) }.orEmpty()
        val namedAsWrapper = named(request.wrapperName)
        ScanResult(
            functions = functions,
            accessors = scanAccessors(request.ownClasspath),
            wrapper = namedAsWrapper.find { it.canWrap }?.call,
            wrapperNameExists = namedAsWrapper.isNotEmpty(),
            setUp = named(request.setUpName).find { it.canSetUp }?.call,
        )
    }
}

/** `@Generate` on a parameter asks for a generated value. On a function, it marks a provider of such values. */
private val AnnotationNode.isGenerate: Boolean
    get() = simpleName == "Generate"

/** Finds the `@Generate` functions. It skips the static copies that `@JvmStatic` adds, which repeat the annotation. */
private fun typeProvidersIn(node: ClassNode): List<TypeProvider> = node.methods
    .filter { method -> method.annotations.any { it.isGenerate } && KotlinClass.of(node)?.functionOf(method) != null }
    .map { TypeProvider(node.name.replace('/', '.'), it.name, it.desc) }

private fun CompiledFunction.withTypeProviders(providers: List<TypeProvider>): CompiledFunction =
    if (providers.isEmpty() || call.arguments.isEmpty()) this else copy(call = call.copy(typeProviders = providers))

/** For `--composable`: makes the function a preview, and generates each argument that has no other source. */
private fun CompiledFunction.withGeneratedArguments(): CompiledFunction {
    val arguments = call.arguments.map { if (it.hasDefault || it.provider != null) it else it.copy(generated = true) }
    return copy(call = call.copy(arguments = arguments), previews = previews.ifEmpty { listOf(PreviewParams()) })
}

private val CompiledFunction.canWrap: Boolean
    get() = composable && !needsReceiver && call.arguments.dropLast(1).all { it.hasDefault } &&
        "Lkotlin/jvm/functions/Function2;Landroidx/compose/runtime/Composer;" in call.descriptor

private val CompiledFunction.canSetUp: Boolean
    get() = listOf("()", "(Landroid/content/Context;)").any(call.descriptor::startsWith)

private class ClassScan(private val request: ScanRequest, private val expander: AnnotationExpander) {
    fun previewsIn(node: ClassNode): List<CompiledFunction> {
        val kotlinClass by lazy { KotlinClass.of(node) }
        val names = request.sourceOnlyNames
        return node.methods.filter { it.access and Opcodes.ACC_BRIDGE == 0 }.mapNotNull { method ->
            val annotations = expander.expand(method.annotations)
            val isWanted = annotations.any { it.className in PREVIEW_ANNOTATIONS } ||
                annotations.options(request.optionNames).isNotEmpty() ||
                (names.isNotEmpty() && kotlinClass?.functionOf(method)?.name in names)
            val mayBeNamed = request.composableName != null && method.annotations.any { it.className == COMPOSABLE }
            val function = if (isWanted || mayBeNamed) kotlinClass?.let { describe(node, it, method) } else null
            val isNamed = mayBeNamed && function?.isNamed == true
            if (isNamed) function?.withGeneratedArguments() else function?.takeIf { isWanted }
        }
    }

    private val CompiledFunction.isNamed: Boolean
        get() = ".${declaration.qualifiedName}".endsWith(".${request.composableName}")

    /** [qualifiedName] is a top-level function's, or that of a member of a top-level object. */
    fun functionsNamed(qualifiedName: String, classPath: ClassPath): List<CompiledFunction> {
        val container = qualifiedName.substringBeforeLast('.', "").replace('.', '/')
        val candidates = classPath.all { it.substringBeforeLast('/', "") == container || it == "$container.class" }
        return candidates.flatMap(::functionsIn).filter { it.declaration.qualifiedName == qualifiedName }.toList()
    }

    private fun functionsIn(node: ClassNode): List<CompiledFunction> {
        val kotlinClass = KotlinClass.of(node) ?: return emptyList()
        return node.methods.mapNotNull { describe(node, kotlinClass, it) }
    }

    private val Declaration.qualifiedName: String
        get() = (listOf(packageName) + owners + name).filter { it.isNotEmpty() }.joinToString(".")

    private fun describe(node: ClassNode, kotlinClass: KotlinClass, method: MethodNode): CompiledFunction? {
        val function = kotlinClass.functionOf(method) ?: return null
        val annotations = expander.expand(method.annotations)
        val jvmTypes = Type.getArgumentTypes(method.desc).map { it.className }
        val composerPosition = jvmTypes.lastIndexOf("androidx.compose.runtime.Composer")
        val receiverCount =
            (if (composerPosition < 0) jvmTypes.size else composerPosition) - function.valueParameters.size

        val arguments = function.valueParameters.mapIndexed { index, parameter ->
            val onParameter = method.parameterAnnotations(receiverCount + index)
            val generated = onParameter.any { it.isGenerate }.takeIf { it }
            Argument(
                parameter.name,
                parameter.declaresDefaultValue,
                parameter.type.className,
                onParameter.provider(),
                generated,
            )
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
            options = annotations.options(request.optionNames),
            annotationNames = annotations.map { it.className.replace('$', '.') }.distinct(),
            composable = method.annotations.any { it.className == COMPOSABLE },
            needsReceiver = receiverCount > 0,
        )
    }
}
