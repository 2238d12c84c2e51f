package dev.composeproof.gradle.model

import org.gradle.api.Project
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.provider.ListProperty
import java.io.File

private const val HILT_PACKAGE = "dagger.hilt.android.plugin."

/** Where AGP puts a variant's classes once Hilt has rewritten them. Null unless Hilt alone rewrites them there. */
internal fun hiltClassesOf(project: Project, variant: String): String? = runCatching {
    val task = project.tasks.findByName("transform${variant.replaceFirstChar(Char::uppercase)}ClassesWithAsm")
    val visitors = task?.read<ListProperty<Any>>("visitorsList")?.get().orEmpty()
    val isOnlyHilt = visitors.isNotEmpty() && visitors.all { it.javaClass.name.startsWith(HILT_PACKAGE) }
    if (isOnlyHilt) task?.read<DirectoryProperty>("classesOutputDir")?.get()?.asFile?.path else null
}.getOrNull()

/** False if another transformation came first, which packs the classes into a jar. */
internal fun File.hasClassesOf(compiled: File): Boolean =
    compiled.walk().filter { it.extension == "class" }.all { resolve(it.relativeTo(compiled)).isFile }
