// Publishes the plugin that `npm run build` has made. `publishPlugins -Pportal` sends it to the Plugin Portal, and
// `publish` writes the same files to build/repository. src/commands/plugin-install/poms.ts makes the POMs of `plugin install`.
import groovy.json.JsonSlurper

buildscript {
    if (project.hasProperty("portal")) {
        repositories.gradlePluginPortal()
        dependencies.add("classpath", "com.gradle.plugin-publish:com.gradle.plugin-publish.gradle.plugin:2.2.1")
    }
}
plugins {
    `java-gradle-plugin`
    `maven-publish`
}
if (project.hasProperty("portal")) apply(plugin = "com.gradle.plugin-publish")

val packageJson = JsonSlurper().parse(file("../package.json")) as Map<*, *>

/** The text at a path of keys in package.json. */
fun npm(vararg keys: String): String {
    val value = keys.fold<String, Any?>(packageJson) { parent, key -> (parent as? Map<*, *>)?.get(key) }
    return value as? String ?: throw GradleException(
        "package.json has no ${keys.joinToString(".")}. Run toolchain/stamp-release.ts, as release.yml does.",
    )
}

/** The Portal asks for this of every plugin. It goes by names, since the types are there only under -Pportal. */
fun PluginDeclaration.declareSupportFor(vararg features: String) {
    val compatibility = (this as ExtensionAware).extensions.getByName("compatibility")
    compatibility.withGroovyBuilder { getProperty("features") }.withGroovyBuilder {
        for (feature in features) setProperty(feature, true)
    }
}

group = "dev.composeproof"
version = npm("version")

java {
    // Gradle then tells a user on an older JDK what is wrong.
    targetCompatibility = JavaVersion.VERSION_17
    withSourcesJar()
    withJavadocJar()
}
tasks.jar {
    from(zipTree("../dist/composeproof-gradle-plugin.jar")) {
        exclude("META-INF/MANIFEST.MF", "META-INF/gradle-plugins/**")
    }
}
tasks.named<Jar>("sourcesJar") { from("../gradle-plugin/src/main/kotlin") }

gradlePlugin {
    website = npm("homepage")
    vcsUrl = npm("homepage")
    plugins.create("composeproof") {
        id = "dev.composeproof"
        implementationClass = "dev.composeproof.gradle.ComposeProofPlugin"
        displayName = "ComposeProof"
        description = npm("description")
        tags = (packageJson["keywords"] as List<*>).map { it.toString() }
        if (project.hasProperty("portal")) declareSupportFor("configurationCache", "isolatedProjects")
    }
}

publishing {
    repositories.maven(layout.buildDirectory.dir("repository"))
    publications.withType<MavenPublication>().configureEach {
        pom {
            name = "ComposeProof"
            description = npm("description")
            url = npm("homepage")
            licenses {
                license {
                    name = npm("license")
                    url = "https://www.apache.org/licenses/LICENSE-2.0"
                }
            }
            developers {
                developer {
                    id = npm("author", "name")
                    name = npm("author", "name")
                    url = npm("author", "url")
                }
            }
            scm {
                connection = "scm:git:${npm("repository", "url").removePrefix("git+")}"
                developerConnection = connection
                url = npm("homepage")
            }
            issueManagement { url = npm("bugs", "url") }
        }
    }
}
