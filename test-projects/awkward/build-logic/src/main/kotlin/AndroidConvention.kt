import com.android.build.api.dsl.LibraryExtension
import com.android.build.api.variant.LibraryAndroidComponentsExtension
import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.kotlin.dsl.configure
import org.gradle.kotlin.dsl.dependencies
import org.jetbrains.kotlin.gradle.dsl.KotlinAndroidProjectExtension

class AndroidConvention : Plugin<Project> {
    override fun apply(project: Project) = with(project) {
        pluginManager.apply("com.android.library")
        pluginManager.apply("org.jetbrains.kotlin.android")
        pluginManager.apply("org.jetbrains.kotlin.plugin.compose")

        configure<KotlinAndroidProjectExtension> { jvmToolchain(17) }
        configure<LibraryExtension> {
            namespace = "${project.name}.android"
            compileSdk = 35
            defaultConfig.minSdk = 24
        }
        // As AGP 9 does for all but the tested build type.
        configure<LibraryAndroidComponentsExtension> {
            beforeVariants(selector().all()) { it.enableUnitTest = false }
        }

        dependencies {
            "implementation"("androidx.compose.foundation:foundation:1.9.4")
            "implementation"("androidx.compose.ui:ui-tooling-preview:1.9.4")
        }
    }
}
