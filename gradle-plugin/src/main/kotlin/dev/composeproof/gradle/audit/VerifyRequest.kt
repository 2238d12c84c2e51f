package dev.composeproof.gradle.audit

import org.gradle.StartParameter
import org.gradle.api.Project
import java.io.File

internal const val VERIFY_TASK = "composeproofVerify"

/**
 * Reads from Gradle's command line where `composeproofVerify` was requested. The task graph cannot be used for this,
 * since a failing build may never have one.
 */
internal class VerifyRequest(private val command: StartParameter) {
    /** Gradle's task names also include task options and their values. */
    private val names = command.taskNames.filterNot { it.startsWith("-") }

    /** Gradle runs a task that is named without a module in every module below this folder. */
    private val folder: File = command.currentDir

    fun namesTaskOf(module: Project): Boolean = names.filter(::isVerifyTask).any { name ->
        if (':' !in name) return@any module.projectDir.startsWith(folder)
        name.substringBeforeLast(':').removePrefix(":") == module.path.removePrefix(":")
    }

    /** The folder in which this build must check every golden. Null if modules were chosen, as by `:app:check`. */
    fun coveredFolder(): File? {
        val (withModule, withoutModule) = names.partition { ':' in it }
        val coversAll = withoutModule.any(::isVerifyTask) || (withoutModule.isNotEmpty() && withModule.isEmpty())
        return folder.takeIf { coversAll }
    }

    /** Gradle also accepts a prefix of the name in any case, and a camel-case abbreviation such as `cV`. */
    private fun isVerifyTask(path: String): Boolean {
        val name = path.substringAfterLast(':')
        if (name.length > "composeproof".length && VERIFY_TASK.startsWith(name, ignoreCase = true)) return true
        val words = name.split('V')
        return words.size == 2 && "composeproof".startsWith(words[0]) && "erify".startsWith(words[1])
    }
}
