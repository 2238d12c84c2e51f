package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.TargetInputs
import dev.composeproof.gradle.tasks.CollectRClassesTask
import org.gradle.api.Project
import org.gradle.api.artifacts.component.ProjectComponentIdentifier

/** What a dynamic feature takes from its app: the resources, and the `R` classes of the libraries that they share. */
internal class FeatureBase(private val project: Project, private val variant: AndroidVariant, owner: String) :
    VariantPart {
    private val rClasses =
        project.tasks.register("${owner}RClassesOf${variant.name.capitalized()}", CollectRClassesTask::class.java) {
            it.jars.from(variant.dependencies(CLASSES_JAR) { id -> id is ProjectComponentIdentifier })
            it.output.set(project.layout.buildDirectory.file("tmp/${it.name}/$R_JAR"))
        }

    override fun addTo(target: TargetInputs) {
        val linked = variant.compileConfiguration.artifacts("android-feature-res-ap_") { true }
        val apk = linked.asFileTree.matching { it.include("**/*.ap_") }
        with(target.android.get()) {
            baseResources.from(apk)
            resources.from(apk)
            laterFolders.add(project.projectDir.path)
        }
        // AndroidX stays loaded between previews, and cannot see classes in the app's own jar.
        target.runtimeClasspath.from(rClasses)
        target.stableClasspath.from(rClasses)
    }
}
