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
