dependencies {
    "commonMainImplementation"("org.jetbrains.compose.ui:ui-backhandler:1.10.3")
}
