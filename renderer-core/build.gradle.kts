plugins {
    alias(libs.plugins.kotlin)
    alias(libs.plugins.compose)
}

dependencies {
    // Only API that Desktop and Android Compose share, down to the JVM signature, may be used here.
    compileOnly(libs.compose.foundation)
    compileOnly(libs.coroutines)
    compileOnly(libs.kotlin.stdlib)
    // A worker has it on its boot class path.
    compileOnly(project(":renderer-agent"))
    api(libs.asm.tree)
    implementation(libs.gson) { isTransitive = false }
    implementation(libs.kotlin.metadata) { isTransitive = false }

    testImplementation(project(":renderer-agent"))
    testImplementation(libs.compose.foundation)
    testImplementation(libs.coroutines)
    testImplementation(libs.kotlin.test)
}
