package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.TargetInputs

/** What a variant's previews need besides its own classes. Create it inside `onVariants`, since it registers tasks. */
internal interface VariantPart {
    fun addTo(target: TargetInputs)
}
