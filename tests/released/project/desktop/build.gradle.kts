plugins {
    id("org.jetbrains.kotlin.jvm")
    id("org.jetbrains.kotlin.plugin.compose")
    id("dev.composeproof")
}

kotlin.jvmToolchain(17)

dependencies {
    implementation("org.jetbrains.compose.foundation:foundation:1.10.3")
    implementation("org.jetbrains.compose.ui:ui-tooling-preview:1.10.3")
}

composeproof {
    workers = 1
    previewTimeout = 90
    jvmArgs = listOf("-Dreleased.word=block")
    inspectionMode = true
    wrapper = "desktop.Frame"
    fallbackFonts = listOf("fonts/blocks.ttf")
    platform = "desktop"
    variant = "debug"
    apiLevels = listOf(35)
    node = "tools/node"
    tolerance = mapOf("channel" to 0, "pixels" to 0, "ratio" to 0.0, "perceptual" to 0.0)
    exclude = listOf("*.Left*")
    overrides = listOf(mapOf("module" to ":desktop", "id" to "*.LeftIn", "exclude" to false))
    failOnOrphans = true
    goldensPerHost = true
    verifyOnCheck = true
    accessibilityChecks {
        enabled = false
        failOnErrors = true
        failOnWarnings = false
        annotateScreenshots = true
    }
    matrix = listOf(mapOf("id" to "*.Applied", "themes" to listOf("light", "dark")))
}
