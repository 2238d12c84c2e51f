package dev.composeproof.gradle.model

import dev.composeproof.gradle.generated.Invocation
import dev.composeproof.gradle.generated.ModuleModel
import dev.composeproof.gradle.generated.SourceFolders
import groovy.json.JsonGenerator
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.MapProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.Nested

/** Relative to a module's folder. The engine has the same path. */
internal const val DEFAULT_GOLDENS_DIR = "src/test/snapshots"

/** A module as task inputs: Gradle builds what they name, and runs the task again when they change. */
abstract class ModuleInputs {
    @get:Input
    abstract val path: Property<String>

    @get:Internal
    abstract val projectDir: DirectoryProperty

    @get:Internal
    abstract val buildDir: DirectoryProperty

    @get:Input
    abstract val usesCompose: Property<Boolean>

    @get:Nested
    abstract val targets: ListProperty<TargetInputs>

    @get:Input
    abstract val notes: ListProperty<String>

    @get:Input
    abstract val settings: MapProperty<String, Any>

    /** Not an input, since it is among the [settings] unless it is the default. */
    @get:Internal
    abstract val goldensDir: Property<String>

    /** Not an input, since the settings file itself is an input of the tasks that read it. */
    @get:Internal
    abstract val readFromFile: MapProperty<String, Any>

    @get:Internal
    abstract val outsideDirs: ListProperty<String>

    @get:Internal
    abstract val includedBuilds: ListProperty<String>

    @get:Internal
    abstract val sourceFolders: ListProperty<SourceFolders>

    /** Whether the targets include their compiler settings. */
    @get:Internal
    abstract val withCompiler: Property<Boolean>

    fun toJson(invocation: Invocation? = null): String {
        val model = ModuleModel(
            path = path.get(),
            projectDir = projectDir.get().asFile.path,
            buildDir = buildDir.get().asFile.path,
            usesCompose = usesCompose.get(),
            targets = targets.get().map { it.toModel() },
            notes = notes.get(),
            settings = settings.get(),
            readFromFile = readFromFile.get(),
            invocation = invocation,
            outsideDirs = outsideDirs.get(),
            includedBuilds = includedBuilds.get(),
            sourceFolders = sourceFolders.get(),
        )
        return JsonGenerator.Options().excludeNulls().build().toJson(model)
    }
}
