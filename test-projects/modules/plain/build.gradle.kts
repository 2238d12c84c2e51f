plugins {
    alias(libs.plugins.jvm)
}
