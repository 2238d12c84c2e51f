import com.github.jengelman.gradle.plugins.shadow.tasks.ShadowJar
import org.gradle.api.tasks.testing.logging.TestExceptionFormat
import org.gradle.api.tasks.testing.logging.TestLogEvent
import org.jetbrains.kotlin.gradle.dsl.JvmTarget
import org.jetbrains.kotlin.gradle.dsl.KotlinJvmProjectExtension
import org.jetbrains.kotlin.gradle.dsl.KotlinVersion

plugins {
    alias(libs.plugins.kotlin) apply false
    alias(libs.plugins.compose) apply false
    alias(libs.plugins.shadow) apply false
}

subprojects {
    pluginManager.withPlugin("org.jetbrains.kotlin.jvm") {
        configure<JavaPluginExtension> {
            sourceCompatibility = JavaVersion.VERSION_17
            targetCompatibility = JavaVersion.VERSION_17
        }
        configure<KotlinJvmProjectExtension> {
            compilerOptions {
                jvmTarget = JvmTarget.JVM_17
                // A newer JDK may run the build, and must not lend its newer methods to what runs on 17.
                freeCompilerArgs.add("-Xjdk-release=17")
                // A JVM links each invokedynamic at its first use, which slows a renderer's start.
                freeCompilerArgs.addAll("-Xlambdas=class", "-Xsam-conversions=class", "-Xstring-concat=inline")
                languageVersion = KotlinVersion.KOTLIN_2_0
                apiVersion = KotlinVersion.KOTLIN_2_0
                allWarningsAsErrors = true
            }
        }
    }

    tasks.withType<Test>().configureEach {
        // The tests are over before the optimising compiler pays off.
        jvmArgs("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
        reports.html.required = false
        // The scripts run Gradle with --quiet, which would hide why a test failed.
        testLogging.quiet {
            events(TestLogEvent.FAILED)
            exceptionFormat = TestExceptionFormat.FULL
        }
    }

    // A renderer shares a classpath with the user's libraries, so its own are moved out of their way.
    tasks.withType<ShadowJar>().configureEach {
        archiveFileName = "${project.name}.jar"
        for (library in listOf("com.google.gson", "org.objectweb.asm", "kotlin.metadata")) {
            relocate(library, "dev.composeproof.shaded.$library")
        }
        mergeServiceFiles()
        exclude("META-INF/maven/**", "META-INF/proguard/**", "META-INF/versions/**", "module-info.class")
    }
}

val ktlintJar = configurations.create("ktlint") {
    attributes.attribute(Bundling.BUNDLING_ATTRIBUTE, objects.named(Bundling.SHADOWED))
}
val sdkJars = configurations.create("sdkJars") { isTransitive = false }

dependencies {
    ktlintJar(libs.ktlint)
    sdkJars(libs.android.framework)
    sdkJars(libs.asm.core)
    sdkJars(libs.asm.tree)
}

for ((name, flags) in mapOf("ktlint" to emptyList(), "ktlintFormat" to listOf("--format"))) {
    tasks.register<JavaExec>(name) {
        classpath = ktlintJar
        mainClass = "com.pinterest.ktlint.Main"
        args(flags)
        args("--relative", "**/src/**/*.kt", "*.kts", "!tests/**/*.kts")
        args("!**/generated/**", "!**/build/**", "!node_modules/**", "!.toolchain/**")
    }
}

tasks.register<Sync>("sdkJars") {
    description = "Gathers the jars that toolchain/android-sdk makes its stand-in from."
    from(sdkJars)
    into(layout.buildDirectory.dir("sdk-jars"))
}
