import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.kotlin.dsl.dependencies

class DesktopConvention : Plugin<Project> {
    override fun apply(project: Project) = with(project) {
        pluginManager.apply("org.jetbrains.kotlin.jvm")
        pluginManager.apply("org.jetbrains.kotlin.plugin.compose")

        dependencies {
            "implementation"("org.jetbrains.compose.foundation:foundation:1.10.3")
            "implementation"("org.jetbrains.compose.ui:ui-tooling-preview:1.10.3")
        }
    }
}
