package dev.composeproof.gradle.audit

import dev.composeproof.gradle.fake
import org.gradle.StartParameter
import org.gradle.api.Project
import java.io.File
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class VerifyRequestTest {
    private val root = File("shop").canonicalFile
    private val modules = listOf(":", ":app", ":design", ":design:tokens").map { path ->
        fake<Project>("getPath" to path, "getProjectDir" to File(root, path.replace(':', '/')))
    }

    private fun request(commandLine: String, folder: File = root) = VerifyRequest(
        StartParameter().apply {
            setTaskNames(commandLine.split(' '))
            setCurrentDir(folder)
        },
    )

    private fun VerifyRequest.namedModules(): List<String> = modules.filter(::namesTaskOf).map { it.path }

    @Test
    fun `a task with a path names only that module`() {
        assertEquals(listOf(":design"), request(":design:composeproofVerify").namedModules())
        assertEquals(listOf(":design:tokens"), request("design:tokens:composeproofVerify").namedModules())
        assertEquals(listOf(":"), request(":composeproofVerify").namedModules())
    }

    @Test
    fun `a bare task names every module below the current folder`() {
        val request = request("composeproofVerify", root.resolve("design"))

        assertEquals(listOf(":design", ":design:tokens"), request.namedModules())
    }

    @Test
    fun `Gradle's abbreviations are recognised`() {
        for (name in listOf("cV", "compVer", "composeproofv")) {
            assertEquals(listOf(":app"), request(":app:$name").namedModules(), name)
        }
    }

    @Test
    fun `other tasks name no module`() {
        assertEquals(emptyList(), request("composeproof composeproofRecord check cVx lintVital").namedModules())
    }

    @Test
    fun `the build covers its folder unless modules were chosen`() {
        for (command in listOf("composeproofVerify", "check", ":app:assemble composeproofVerify")) {
            assertEquals(root, request(command).coveredFolder(), command)
        }
        for (command in listOf(":app:check", "clean :app:composeproofVerify", ":app:composeproofVerify --id Card")) {
            assertNull(request(command).coveredFolder(), command)
        }
    }
}
