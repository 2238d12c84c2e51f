// Written by `composeproof sidecar init`. This build includes the project, which knows nothing of it.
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
rootProject.name = "composeproof-sidecar"

includeBuild("..") {
    dependencySubstitution {
        substitute(module("composeproof.project:module0")).using(project(":desktop"))
        substitute(module("composeproof.project:module1")).using(project(":shared"))
    }
}
