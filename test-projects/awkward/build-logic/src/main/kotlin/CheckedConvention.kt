import dev.composeproof.gradle.generated.ComposeProofExtension
import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.kotlin.dsl.configure

class CheckedConvention : Plugin<Project> {
    override fun apply(project: Project) = with(project) {
        pluginManager.apply("dev.composeproof")

        layout.buildDirectory.set(rootDir.resolve("../moved builds/$name"))
        configure<ComposeProofExtension> { failOnOrphans.set(true) }
    }
}
