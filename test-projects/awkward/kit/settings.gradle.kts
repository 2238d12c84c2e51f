pluginManagement {
    repositories {
        maven(file("../../maven repository"))
        mavenCentral()
    }
}
dependencyResolutionManagement {
    repositories {
        google()
        mavenCentral()
    }
}
rootProject.name = "kit"
include("colors", "gallery")
