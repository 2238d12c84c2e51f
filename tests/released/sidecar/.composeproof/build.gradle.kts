// Written by `composeproof sidecar init`. While this file exists, ComposeProof keeps a process warm for the project.
// To debug a preview: ./gradlew -p .composeproof run --debug-jvm --args=PREVIEW_ID
import java.util.Arrays

plugins {
    id("org.jetbrains.kotlin.jvm") version "2.2.21"
    id("application")
}

// The project's Desktop modules. An Android module is built when Renderer.kt runs.
dependencies {
    implementation("composeproof.project:module0")
    implementation("composeproof.project:module1")
}

kotlin {
    // The project's Kotlin may be newer than this one.
    compilerOptions.freeCompilerArgs.add("-Xskip-metadata-version-check")
}

application {
    mainClass.set("RendererKt")
    // For Robolectric, which renders Android previews.
    applicationDefaultJvmArgs = Arrays.asList(
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.lang.reflect=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "--add-opens=java.base/java.io=ALL-UNNAMED",
        "--add-opens=java.base/java.net=ALL-UNNAMED",
        "--add-opens=java.base/java.nio=ALL-UNNAMED",
        "--add-opens=java.base/java.security=ALL-UNNAMED",
        "--add-opens=java.base/java.text=ALL-UNNAMED",
        "--add-opens=java.base/jdk.internal.access=ALL-UNNAMED",
        "--add-opens=java.desktop/java.awt.font=ALL-UNNAMED",
        "-Xmx2g"
    )
}

tasks.configureEach {
    // Two libraries of the project can have one file name, and nobody ships this module.
    if (name == "distZip" || name == "distTar") enabled = false
}
