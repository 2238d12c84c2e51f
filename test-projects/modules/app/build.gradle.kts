plugins {
    alias(libs.plugins.jvm)
    alias(libs.plugins.compose.compiler)
    alias(libs.plugins.compose)
}

val generatePreview = tasks.register<Copy>("generatePreview") {
    from("templates")
    into(layout.buildDirectory.dir("generated/previews"))
    rename { it.removeSuffix(".in") }
    expand("color" to "0xFF00BCD4")
}

kotlin {
    jvmToolchain(17)
    sourceSets.main { kotlin.srcDir(generatePreview) }
}

dependencies {
    implementation(compose.desktop.currentOs)
    implementation(project(":design:tokens"))
    implementation(project(":shared"))
}
