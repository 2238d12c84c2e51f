plugins {
    id("java-library")
    id("awkward.checked")
}
