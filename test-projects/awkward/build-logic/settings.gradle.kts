dependencyResolutionManagement {
    repositories {
        // Filled by `composeproof plugin install --to "../maven repository"`.
        maven(file("../../maven repository"))
        google()
        mavenCentral()
    }
}
rootProject.name = "build-logic"
