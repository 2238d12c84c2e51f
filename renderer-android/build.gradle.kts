// A plain JVM module, so that building ComposeProof needs no Android SDK.
import org.gradle.api.artifacts.type.ArtifactTypeDefinition.ARTIFACT_TYPE_ATTRIBUTE
import java.util.zip.ZipFile

plugins {
    alias(libs.plugins.kotlin)
    alias(libs.plugins.compose)
    alias(libs.plugins.shadow)
}

abstract class ExtractClassesJar : TransformAction<TransformParameters.None> {
    @get:InputArtifact
    abstract val aar: Provider<FileSystemLocation>

    override fun transform(outputs: TransformOutputs) {
        val archive = aar.get().asFile
        ZipFile(archive).use { zip ->
            val classes = zip.getEntry("classes.jar") ?: return
            outputs.file("${archive.name}.jar").writeBytes(zip.getInputStream(classes).readBytes())
        }
    }
}

val androidLibraries = configurations.create("androidLibraries") {
    attributes {
        attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.JAVA_API))
        attribute(Category.CATEGORY_ATTRIBUTE, objects.named(Category.LIBRARY))
        attribute(TargetJvmEnvironment.TARGET_JVM_ENVIRONMENT_ATTRIBUTE, objects.named(TargetJvmEnvironment.ANDROID))
    }
    exclude(group = "org.jetbrains.kotlin")
}

val shadowIndex = sourceSets.create("shadowIndex")
val shadowsJar = configurations.create("shadowsJar") { isTransitive = false }

val indexShadows = tasks.register<JavaExec>("indexShadows") {
    description = "Lists the methods that Robolectric's shadows may replace, for DirectCalls.kt."
    val jar: FileCollection = shadowsJar
    val index = layout.buildDirectory.file("shadow-index/shadowed-methods.txt")
    classpath = shadowIndex.runtimeClasspath
    mainClass = "ShadowIndex"
    inputs.files(jar).withPathSensitivity(PathSensitivity.NAME_ONLY)
    outputs.file(index)
    argumentProviders.add { listOf(jar.singleFile.path, index.get().asFile.path) }
}

tasks.processResources {
    from(indexShadows) { into("dev/composeproof/android/host") }
}

dependencies {
    "shadowIndexImplementation"(libs.asm.tree)
    shadowsJar(libs.robolectric.shadows)
    registerTransform(ExtractClassesJar::class) {
        from.attribute(ARTIFACT_TYPE_ATTRIBUTE, "aar")
        to.attribute(ARTIFACT_TYPE_ATTRIBUTE, "jar")
    }
    androidLibraries(libs.android.compose.ui)
    androidLibraries(libs.android.activity)
    androidLibraries(libs.robolectric.runner)
    compileOnly(androidLibraries.incoming.artifactView { attributes.attribute(ARTIFACT_TYPE_ATTRIBUTE, "jar") }.files)
    compileOnly(libs.android.framework)
    compileOnly(libs.robolectric.nativeruntime) { isTransitive = false }
    compileOnly(libs.junit)
    compileOnly(libs.kotlin.stdlib)
    compileOnly(project(":renderer-agent"))
    implementation(project(":renderer-core"))
}
