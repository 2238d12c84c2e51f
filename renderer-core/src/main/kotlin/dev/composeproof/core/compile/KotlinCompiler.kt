package dev.composeproof.core.compile

import java.io.ByteArrayOutputStream
import java.io.PrintStream

/** Calls the project's own Kotlin compiler through its command-line entry point, which is the same in every version. */
internal object KotlinCompiler {
    class Outcome(val succeeded: Boolean, val messages: String)

    init {
        // Keeps the compiler's environment and its cache of open jars between compilations, as Kotlin's daemon does.
        System.setProperty("kotlin.environment.keepalive", "true")
        addCompilerShortcuts()
    }

    private val compilerType = Class.forName("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler")
    private val rendererType = Class.forName("org.jetbrains.kotlin.cli.common.messages.MessageRenderer")
    private val exec = compilerType.getMethod("exec", PrintStream::class.java, rendererType, Array<String>::class.java)

    fun run(arguments: List<String>): Outcome {
        val messages = ByteArrayOutputStream()
        val exitCode = exec.invoke(
            compilerType.getConstructor().newInstance(),
            PrintStream(messages, true, Charsets.UTF_8),
            rendererType.getField("GRADLE_STYLE").get(null),
            arguments.toTypedArray(),
        )
        return Outcome(exitCode.toString() == "OK", messages.toString(Charsets.UTF_8))
    }
}
