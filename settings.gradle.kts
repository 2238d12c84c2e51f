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
include("gradle-plugin", "renderer-agent", "renderer-core", "renderer-desktop", "renderer-android")
