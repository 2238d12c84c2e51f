plugins {
    id("com.android.dynamic-feature")
    id("org.jetbrains.kotlin.android")
    id("org.jetbrains.kotlin.plugin.compose")
}

android {
    namespace = "feature"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
}
kotlin { jvmToolchain(17) }

dependencies {
    implementation(project(":app"))
    implementation("androidx.compose.ui:ui-tooling-preview:1.9.4")
}
