plugins {
    id("awkward.desktop") apply false
}
