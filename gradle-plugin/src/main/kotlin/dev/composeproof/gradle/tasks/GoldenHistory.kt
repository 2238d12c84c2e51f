package dev.composeproof.gradle.tasks

import org.gradle.api.file.DirectoryProperty
import org.gradle.api.provider.Property
import org.gradle.api.provider.ValueSource
import org.gradle.api.provider.ValueSourceParameters
import java.io.IOException

/** The commits that touched a module's goldens. The report shows them, so they are among its inputs. */
abstract class GoldenHistory : ValueSource<String, GoldenHistory.Parameters> {
    interface Parameters : ValueSourceParameters {
        val moduleDir: DirectoryProperty
        val goldensDir: Property<String>
    }

    override fun obtain(): String = try {
        ProcessBuilder("git", "log", "--format=%H", "--", parameters.goldensDir.get())
            .directory(parameters.moduleDir.get().asFile)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .inputStream.bufferedReader().use { it.readText() }
    } catch (_: IOException) {
        "no git"
    }
}
