// The plain jar serves the init script; `bundledJar` is what `plugin install` publishes.
plugins {
    alias(libs.plugins.kotlin)
}

dependencies {
    // Not gradleApi(), which is that of the Gradle that runs this build, and has methods that a user's may lack.
    compileOnly(libs.bundles.oldest.gradle) { isTransitive = false }
    compileOnly(libs.kotlin.stdlib)

    testImplementation(libs.bundles.oldest.gradle) { isTransitive = false }
    testImplementation(libs.kotlin.test)
    // `Project` names Ant's classes, so a fake of it needs them.
    testRuntimeOnly(libs.groovy.ant)
}

val engineDir = rootProject.layout.projectDirectory.dir("dist/engine")

val engineZip = tasks.register<Zip>("engineZip") {
    from(engineDir)
    archiveFileName = "engine.zip"
    destinationDirectory = layout.buildDirectory.dir("engine")
}
tasks.register<Jar>("bundledJar") {
    archiveClassifier = "bundled"
    from(sourceSets.main.map { it.output })
    from(engineDir) {
        include("LICENSE", "THIRD-PARTY-NOTICES.txt")
        includeEmptyDirs = false
        into("META-INF")
    }
    from(engineZip) { into("dev/composeproof/gradle/engine") }
}
