// It has no ComposeProof plugin, and nothing depends on it.
plugins {
    id("awkward.desktop")
}
