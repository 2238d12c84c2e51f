// Convention plugins as Kotlin classes. Precompiled scripts would need `kotlin-dsl`, which only the Plugin Portal has.
plugins {
    `java-gradle-plugin`
    id("org.jetbrains.kotlin.jvm") version "2.2.21"
}

dependencies {
    compileOnly(gradleKotlinDsl())
    implementation("com.android.tools.build:gradle:8.10.1")
    implementation("org.jetbrains.kotlin:kotlin-gradle-plugin:2.2.21")
    implementation("org.jetbrains.kotlin:compose-compiler-gradle-plugin:2.2.21")
    implementation("dev.composeproof:dev.composeproof.gradle.plugin:0.1.0")
}

gradlePlugin {
    for (name in listOf("Android", "Checked", "Desktop")) {
        plugins.register(name) {
            id = "awkward.${name.lowercase()}"
            implementationClass = "${name}Convention"
        }
    }
}
