package dev.composeproof.core.generate

import dev.composeproof.core.call.optionalClass

/** Android's own resources, which every app can use at every API level. */
private val SAMPLES = mapOf(
    "DrawableRes" to listOf("ic_menu_gallery", "ic_menu_camera", "ic_menu_compass"),
    "StringRes" to listOf("untitled", "search_go", "copy"),
    "ColorRes" to listOf("holo_blue_dark", "holo_green_dark", "holo_orange_dark"),
)

/** Its kind is `other`, so that no edge case tries a number that names no resource. */
internal fun planResource(site: Site, annotation: String): Planned {
    if (site.origin !is Origin.Generated) return Planned(site.info("other")) { site.provided }
    val names = SAMPLES[annotation]
    val ids = optionalClass("android.R\$${annotation.removeSuffix("Res").lowercase()}")
    if (names == null || ids == null) throw UnbuildableType(site, "a made-up @$annotation names no resource")
    val id = ids.getField(names[site.seed.wholeNumber().mod(names.size)]).getInt(null)
    return Planned(site.info("other")) { id }
}
