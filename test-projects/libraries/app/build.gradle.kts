plugins {
    id("com.android.application")
    id("org.jetbrains.kotlin.android")
}

android {
    namespace = "cases.base"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
    dynamicFeatures += ":feature"
}
kotlin { jvmToolchain(17) }

dependencies {
    api("androidx.compose.foundation:foundation:1.9.4")
    api("androidx.activity:activity:1.10.1")
}
