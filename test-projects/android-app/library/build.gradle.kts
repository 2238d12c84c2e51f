plugins {
    id("com.android.library")
    id("org.jetbrains.kotlin.android")
    id("org.jetbrains.kotlin.plugin.compose")
}

kotlin.jvmToolchain(17)

android {
    namespace = "shop.library"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_17
        targetCompatibility = JavaVersion.VERSION_17
    }
}

dependencies {
    api("androidx.compose.foundation:foundation:1.9.4")
    api("androidx.compose.material3:material3:1.4.0")
    api("androidx.compose.ui:ui-tooling-preview:1.9.4")
}
