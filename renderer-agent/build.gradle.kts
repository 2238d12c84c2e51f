// Plain Java, since it runs on the boot class path, where there is no Kotlin library.
plugins {
    `java-library`
    alias(libs.plugins.shadow)
}

dependencies {
    implementation(libs.asm.tree)
}

tasks.compileJava {
    options.release = 17
    // The JDK calls the hooks while it sets up the usual way of joining strings, so they must not need that.
    options.compilerArgs.addAll(listOf("-XDstringConcat=inline", "-Xlint:all", "-Werror"))
}

tasks.shadowJar {
    manifest.attributes("Premain-Class" to "dev.composeproof.agent.Agent", "Can-Retransform-Classes" to true)
}
