plugins {
    alias(libs.plugins.multiplatform)
    alias(libs.plugins.compose.compiler)
    alias(libs.plugins.compose)
}

kotlin {
    jvm("desktop")
    sourceSets.commonMain.dependencies {
        implementation(libs.foundation)
        implementation(libs.jetbrains.preview)
        implementation(libs.preview)
        implementation(libs.resources)
    }
}

compose.resources.packageOfResClass = "shared"
