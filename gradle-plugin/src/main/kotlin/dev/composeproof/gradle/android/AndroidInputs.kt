package dev.composeproof.gradle.android

import dev.composeproof.gradle.generated.AndroidModel
import dev.composeproof.gradle.model.existingPaths
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.InputFiles
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.PathSensitive
import org.gradle.api.tasks.PathSensitivity

abstract class AndroidInputs {
    @get:Input
    abstract val oldestApiLevel: Property<Int>

    @get:Input
    abstract val newestApiLevel: Property<Int>

    @get:Input
    abstract val minSdk: Property<Int>

    @get:Input
    abstract val defaultApiLevel: Property<Int>

    @get:InputFiles
    @get:PathSensitive(PathSensitivity.NAME_ONLY)
    abstract val sdkJars: ConfigurableFileCollection

    /** Not an input of its own, since it is a subset of the runtime classpath. */
    @get:Internal
    abstract val sandboxClasspath: ConfigurableFileCollection

    /**
     * The resource APK, assets and manifest. They are inputs here, since the classpath has only a file of their paths.
     */
    @get:InputFiles
    @get:PathSensitive(PathSensitivity.RELATIVE)
    abstract val resources: ConfigurableFileCollection

    /** Not an input of its own, since it is among [resources]. */
    @get:Internal
    abstract val baseResources: ConfigurableFileCollection

    @get:Internal
    abstract val laterFolders: ListProperty<String>

    fun toModel() = AndroidModel(
        oldestApiLevel = oldestApiLevel.get(),
        newestApiLevel = newestApiLevel.get(),
        minSdk = minSdk.get(),
        defaultApiLevel = defaultApiLevel.get(),
        sdkJars = sdkJars.associate { Robolectric.apiLevelOf(it).toString() to it.path },
        sandboxClasspath = sandboxClasspath.existingPaths(),
        baseResources = baseResources.existingPaths().firstOrNull(),
        laterFolders = laterFolders.get(),
        resources = resources.existingPaths(),
    )
}
