// Keep this file valid as both Kotlin and Groovy: the stand-in Gradle has no Kotlin DSL.
pluginManagement {
    repositories {
        mavenCentral()
        gradlePluginPortal()
    }
}
dependencyResolutionManagement {
    repositories {
        mavenCentral()
        google()
    }
}
rootProject.name = "composeproof"
include("gradle-plugin", "renderer-core", "renderer-desktop", "renderer-android")
