pluginManagement {
    includeBuild("build-logic")
    repositories {
        maven(file("../maven repository"))
        google()
        mavenCentral()
    }
}
dependencyResolutionManagement {
    repositoriesMode = RepositoriesMode.FAIL_ON_PROJECT_REPOS
    repositories {
        google()
        mavenCentral()
    }
}
rootProject.name = "awkward"
include("desktop", "phone", "plain", "bystander")
includeBuild("kit")
