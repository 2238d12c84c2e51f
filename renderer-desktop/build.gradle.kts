plugins {
    alias(libs.plugins.kotlin)
    alias(libs.plugins.compose)
    alias(libs.plugins.shadow)
}

dependencies {
    compileOnly(libs.compose.foundation)
    compileOnly(libs.bundles.lifecycle)
    compileOnly(libs.kotlin.stdlib)
    compileOnly(project(":renderer-agent"))
    implementation(project(":renderer-core"))
}
