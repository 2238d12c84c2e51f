import org.jetbrains.kotlin.gradle.dsl.JvmTarget

plugins {
    id("org.jetbrains.kotlin.jvm")
    id("org.jetbrains.kotlin.plugin.compose")
    id("org.jetbrains.compose")
}

val composeVersion: String by project
val jdkVersion: String by project

dependencies {
    implementation("org.jetbrains.compose.foundation:foundation:$composeVersion")
    implementation("org.jetbrains.compose.components:components-resources:$composeVersion")
    implementation("org.jetbrains.compose.components:components-ui-tooling-preview:$composeVersion")
    implementation("org.jetbrains.compose.ui:ui-tooling-preview:$composeVersion")
}

compose.resources.packageOfResClass = "versions"

// Gradle itself stays on the JDK that started it.
java {
    toolchain.languageVersion = JavaLanguageVersion.of(jdkVersion)
    targetCompatibility = JavaVersion.VERSION_17
}
kotlin.compilerOptions.jvmTarget = JvmTarget.JVM_17
