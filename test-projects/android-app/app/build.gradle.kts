plugins {
    id("com.android.application")
    id("org.jetbrains.kotlin.android")
    id("org.jetbrains.kotlin.plugin.compose")
}

kotlin.jvmToolchain(17)

android {
    namespace = "shop.app"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_17
        targetCompatibility = JavaVersion.VERSION_17
    }
    buildFeatures { buildConfig = true }
    flavorDimensions += "tier"
    productFlavors {
        create("free") { buildConfigField("long", "TIER_COLOR", "0xFF00FF00L") }
        create("paid") { buildConfigField("long", "TIER_COLOR", "0xFFFFFF00L") }
    }
}

dependencies {
    implementation(project(":library"))
}
