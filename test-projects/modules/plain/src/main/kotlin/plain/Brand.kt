package plain

fun brandColor(): Long = 0xFF6200EE
