// Previews that are recorded on one system and verified on others.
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
    sourceSets.commonMain.dependencies {
        implementation("org.jetbrains.compose.foundation:foundation:1.8.2")
        implementation("org.jetbrains.compose.material3:material3:1.8.2")
        implementation("org.jetbrains.compose.components:components-ui-tooling-preview:1.8.2")
        implementation("org.jetbrains.compose.components:components-resources:1.8.2")
    }
    // The tests start other systems' renderers with the classpath that Linux's Gradle resolved.
    sourceSets.jvmMain.dependencies {
        runtimeOnly("org.jetbrains.skiko:skiko-awt-runtime-linux-x64:0.9.4.2")
        runtimeOnly("org.jetbrains.skiko:skiko-awt-runtime-linux-arm64:0.9.4.2")
        runtimeOnly("org.jetbrains.skiko:skiko-awt-runtime-windows-x64:0.9.4.2")
        runtimeOnly("org.jetbrains.skiko:skiko-awt-runtime-macos-arm64:0.9.4.2")
    }
}
compose.resources { packageOfResClass = "hosts" }
android {
    namespace = "hosts.cases"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
}
