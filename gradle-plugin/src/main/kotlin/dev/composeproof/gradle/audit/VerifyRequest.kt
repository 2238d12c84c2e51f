package dev.composeproof.gradle.audit

import org.gradle.StartParameter
import org.gradle.api.Project
import java.io.File

internal const val VERIFY_TASK = "composeproofVerify"

/** The tasks that verify under `verifyOnCheck`. */
private val CHECK_TASKS = listOf("check", "build")

/**
 * Reads from Gradle's command line where `composeproofVerify` was requested. The task graph cannot be used for this,
 * since a failing build may never have one.
 */
internal class VerifyRequest(private val command: StartParameter) {
    /** Gradle's task names also include task options and their values. */
    private val names = command.taskNames.filterNot { it.startsWith("-") }

    /** Gradle runs a task that is named without a module in every module below this folder. */
    private val folder: File = command.currentDir

    fun namesTaskOf(module: Project): Boolean = names.filter(::isVerifyTask).any { runsIn(module, it) }

    fun namesCheckOf(module: Project): Boolean = names.filter(::isCheckTask).any { runsIn(module, it) }

    private fun runsIn(module: Project, name: String): Boolean {
        if (':' !in name) return module.projectDir.startsWith(folder)
        return name.substringBeforeLast(':').removePrefix(":") == module.path.removePrefix(":")
    }

    /** The folder in which this build must check every golden. Null if modules were chosen, as by `:app:check`. */
    fun coveredFolder(): File? {
        val (withModule, withoutModule) = names.partition { ':' in it }
        val verifiesEverywhere = withoutModule.any { isVerifyTask(it) || isCheckTask(it) }
        val coversAll = verifiesEverywhere || (withoutModule.isNotEmpty() && withModule.isEmpty())
        return folder.takeIf { coversAll }
    }

    private fun isCheckTask(path: String): Boolean {
        val name = path.substringAfterLast(':')
        return name.isNotEmpty() && CHECK_TASKS.any { it.startsWith(name) }
    }

    /** Gradle also accepts a prefix of the name in any case, and a camel-case abbreviation such as `cV`. */
    private fun isVerifyTask(path: String): Boolean {
        val name = path.substringAfterLast(':')
        if (name.length > "composeproof".length && VERIFY_TASK.startsWith(name, ignoreCase = true)) return true
        val words = name.split('V')
        return words.size == 2 && "composeproof".startsWith(words[0]) && "erify".startsWith(words[1])
    }
}
