plugins {
    id("com.android.library") version "8.10.1"
    id("org.jetbrains.kotlin.multiplatform") version "2.2.21"
    id("org.jetbrains.kotlin.plugin.compose") version "2.2.21"
    id("org.jetbrains.compose") version "1.8.2"
}

kotlin {
    jvmToolchain(17)
    jvm()
    androidTarget()
    sourceSets {
        commonMain.dependencies {
            implementation("org.jetbrains.compose.foundation:foundation:1.8.2")
            implementation("org.jetbrains.compose.components:components-resources:1.8.2")
            implementation("org.jetbrains.compose.components:components-ui-tooling-preview:1.8.2")
        }
        androidMain.dependencies {
            implementation("androidx.compose.ui:ui-tooling-preview:1.8.2")
        }
    }
}

compose.resources.packageOfResClass = "ui"

android {
    namespace = "ui.android"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_17
        targetCompatibility = JavaVersion.VERSION_17
    }
}
