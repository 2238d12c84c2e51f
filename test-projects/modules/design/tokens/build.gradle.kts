// A library: it has neither the Compose Multiplatform plugin nor Skiko's native library.
plugins {
    alias(libs.plugins.jvm)
    alias(libs.plugins.compose.compiler)
}

dependencies {
    api(libs.foundation)
    api(libs.preview)
    implementation(project(":plain"))
}
