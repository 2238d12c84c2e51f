import org.jetbrains.kotlin.gradle.dsl.JvmTarget

plugins {
    id("com.android.library") version "8.10.1"
    id("org.jetbrains.kotlin.android") version "2.2.21"
    id("org.jetbrains.kotlin.plugin.compose") version "2.2.21"
}

val composeVersion: String by project
val jdkVersion: String by project

// Gradle itself stays on the JDK that started it.
java.toolchain.languageVersion = JavaLanguageVersion.of(jdkVersion)
kotlin.compilerOptions.jvmTarget = JvmTarget.JVM_17

android {
    namespace = "versions"
    compileSdk = 35
    defaultConfig { minSdk = 24 }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_17
        targetCompatibility = JavaVersion.VERSION_17
    }
}

dependencies {
    implementation("androidx.compose.foundation:foundation:$composeVersion")
    implementation("androidx.compose.ui:ui-tooling-preview:$composeVersion")
}
