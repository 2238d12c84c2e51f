plugins {
    id("com.android.library")
    id("org.jetbrains.kotlin.multiplatform")
    id("org.jetbrains.kotlin.plugin.compose")
    id("org.jetbrains.compose")
}

kotlin {
    jvmToolchain(17)
    jvm()
    androidTarget()
    sourceSets.commonMain.dependencies {
        implementation(project(":palette"))
        implementation("org.jetbrains.compose.foundation:foundation:1.8.2")
        implementation("org.jetbrains.compose.components:components-ui-tooling-preview:1.8.2")
        implementation("org.jetbrains.compose.components:components-resources:1.8.2")
        implementation("com.squareup.okhttp3:okhttp:4.12.0")
        implementation("org.jetbrains.kotlinx:kotlinx-datetime:0.6.2")
    }
    sourceSets.androidMain.dependencies {
        implementation("androidx.core:core:1.13.1")
        implementation("androidx.lifecycle:lifecycle-viewmodel:2.8.7")
    }
}

compose.resources.packageOfResClass = "inputs"

android {
    namespace = "inputs"
    compileSdk = 35
    defaultConfig { minSdk = 26 }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_17
        targetCompatibility = JavaVersion.VERSION_17
    }
}
