plugins {
    id("awkward.desktop")
    id("awkward.checked")
}

dependencies {
    implementation("kit:colors")
}
