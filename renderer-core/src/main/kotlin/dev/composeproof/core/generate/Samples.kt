package dev.composeproof.core.generate

import java.time.Instant

// Values that suit a parameter's name. Users commit goldens of them, so neither the lists nor their order may change.

private val FIRST_NAMES = listOf("Amara", "Jonas", "Mei", "Tomás", "Priya", "Noah", "Ines", "Kenji")
private val LAST_NAMES = listOf("Okafor", "Lind", "Tanaka", "Rivera", "Nair", "Becker", "Costa", "Novak")
private val PEOPLE = FIRST_NAMES.zip(LAST_NAMES) { first, last -> "$first $last" }
private val CITIES = listOf("Lisbon", "Nairobi", "Osaka", "Oslo", "Lima", "Toronto", "Pune", "Perth")
private val WORDS = listOf("Maple", "Harbor", "Cedar", "Summit", "Meadow", "Ember", "Willow", "Canyon")
private val TITLES = listOf(
    "Morning walk",
    "Weekly plan",
    "Garden notes",
    "Summer trip",
    "Reading list",
    "Team lunch",
    "New recipes",
    "City lights",
)
private val SENTENCES = listOf(
    "The ferry leaves at nine and takes about an hour.",
    "Bring a warm coat, since the evenings are cool.",
    "Fresh bread is on the table by the window.",
    "The path follows the river as far as the old mill.",
    "We moved the meeting to the small room upstairs.",
)
private val COLORS = listOf(0x3F51B5, 0x00897B, 0xD81B60, 0xEF6C00, 0x7B1FA2, 0x1E88E5, 0x43A047, 0x6D4C41)

private const val OPAQUE = 0xFF shl 24

/** 2024-03-15 at 10:30 UTC. */
private const val SAMPLE_MILLIS = 1_710_498_600_000
private const val DAY_MILLIS = 86_400_000

internal fun Seed.text(): String = when {
    endsIn("id", "key", "uuid", "code") -> "A${count(10_000..99_999)}"
    endsIn("email") -> "${pickDistinct(WORDS).lowercase().replace(" ", "")}@example.com"
    endsIn("url", "uri", "link") -> "https://example.com/${count(100..999)}"
    endsIn("phone") -> "+1 555 0${count(100..150)}"
    endsIn("date", "at") -> instant().toString().substringBefore('T')
    endsIn("price", "total", "amount", "cost") -> "$${count(5..60)}.50"
    endsIn("city", "location", "place", "address") -> pickDistinct(CITIES)
    endsIn("name") && mentions("first", "given") -> pickDistinct(FIRST_NAMES)
    endsIn("name") && mentions("last", "family") -> pickDistinct(LAST_NAMES)
    endsIn("name", "author", "user", "owner", "sender", "customer") -> pickDistinct(PEOPLE)
    endsIn("description", "body", "message", "summary", "content", "bio", "note", "comment") -> pickDistinct(SENTENCES)
    endsIn("title", "subtitle", "headline", "heading", "subject", "text") -> pickDistinct(TITLES)
    else -> pickDistinct(WORDS)
}

/** Prefers the state in which a screen shows its content, so flags such as `isLoading` are false. */
internal fun Seed.flag(): Boolean =
    !mentions("loading", "refreshing", "error", "failed", "empty", "hidden", "disabled") &&
        index % 2 == 0

internal fun Seed.wholeNumber(): Long = when {
    endsIn("id", "key") -> count(10_000..30_000)
    endsIn("index", "position", "page", "tab") -> index
    endsIn("year") -> count(2015..2024)
    endsIn("age", "percent") -> count(20..60)
    else -> count(2..5)
}.toLong()

internal fun Seed.longNumber(): Long =
    if (endsIn("at", "timestamp", "date", "time")) instant().toEpochMilli() else wholeNumber()

/** Most floats of a UI are fractions, and most doubles are amounts. */
internal fun Seed.decimal(isFloat: Boolean): Double = when {
    endsIn("rating", "score", "star") -> pick(listOf(3.5, 4.0, 4.5))
    endsIn("price", "total", "amount", "cost") -> count(5..60) + 0.5
    isFloat || endsIn("progress", "fraction", "alpha", "ratio") -> pick(listOf(0.25, 0.4, 0.5, 0.6, 0.75))
    else -> count(5..60) + 0.5
}

internal fun Seed.argb(): Int = pick(COLORS) or OPAQUE

internal fun Seed.instant(): Instant = Instant.ofEpochMilli(SAMPLE_MILLIS + count(0..27).toLong() * DAY_MILLIS)
