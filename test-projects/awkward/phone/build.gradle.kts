plugins {
    id("awkward.android")
    id("awkward.checked")
}

dependencies {
    implementation("kit:colors")
}
