package dev.composeproof.gradle.audit

import org.junit.Rule
import org.junit.rules.TemporaryFolder
import kotlin.test.Test
import kotlin.test.assertEquals

class DiscardVerdictsTest {
    @get:Rule
    val temporary = TemporaryFolder()

    @Test
    fun `every file that could show an old pass is deleted and images are kept`() {
        val folder = temporary.root.apply { resolve("report").mkdir() }
        val verdicts = listOf("junit.xml", "results.json", "summary.md")
        val report = listOf("report/index.html", "report/composeproof-results.json")
        for (path in verdicts + report + "card.png") folder.resolve(path).writeText("")

        discardVerdict(folder)

        assertEquals(listOf("card.png"), folder.walk().filter { it.isFile }.map { it.name }.toList())
    }
}
