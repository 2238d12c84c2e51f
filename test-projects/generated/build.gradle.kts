// Generated data, live arguments and edge cases, in common code, for both renderers.
plugins {
    id("com.android.library") version "8.10.1"
    id("org.jetbrains.kotlin.multiplatform") version "2.2.21"
    id("org.jetbrains.kotlin.plugin.compose") version "2.2.21"
}

kotlin {
    jvmToolchain(17)
    jvm()
    androidTarget()
    sourceSets.commonMain.dependencies {
        implementation("org.jetbrains.compose.foundation:foundation:1.10.3")
        implementation("org.jetbrains.compose.material3:material3:1.9.0")
        implementation("org.jetbrains.compose.ui:ui-tooling-preview:1.10.3")
        implementation("org.jetbrains.kotlinx:kotlinx-collections-immutable:0.4.0")
        implementation("androidx.annotation:annotation:1.9.1")
    }
}
android {
    namespace = "generated"
    compileSdk = 35
    defaultConfig { minSdk = 26 }
}
