package dev.composeproof.core

import dev.composeproof.core.generated.ScanRequest
import dev.composeproof.core.generated.ScanResult
import dev.composeproof.core.scan.scanClasses
import java.io.File

/** The folder that the tests and their fixtures were compiled into. */
internal val testClassesDir = File(PixelsTest::class.java.protectionDomain.codeSource.location.toURI())

internal val testClassLoader: ClassLoader = PixelsTest::class.java.classLoader

/** Scans one package of `fixtures` as a module's classes. The other packages serve as its libraries. */
internal fun scanFixtures(name: String, change: ScanRequest.() -> ScanRequest = { this }): ScanResult {
    val classes = listOf(testClassesDir.resolve("fixtures/$name").path)
    return scanClasses(ScanRequest(classes, listOf(testClassesDir.path), classes, emptyList(), emptyList()).change())
}

/** An opaque image whose red channel holds the given rows of numbers. */
internal fun imageOf(rows: List<List<Int>>): Pixels =
    Pixels.of(rows.first().size, rows.asSequence().map { row -> row.map { red -> red or (255 shl 24) }.toIntArray() })

internal fun Pixels.toLists(): List<List<Int>> = decode().map { it.toList() }.toList()

/** The rows of one channel: 0 for red, 3 for alpha. */
internal fun Pixels.channel(offset: Int = 0): List<List<Int>> =
    toLists().map { row -> row.map { it ushr (8 * offset) and 255 } }
