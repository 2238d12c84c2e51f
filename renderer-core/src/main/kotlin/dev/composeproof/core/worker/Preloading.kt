package dev.composeproof.core.worker

import dev.composeproof.agent.ClassPreloader
import dev.composeproof.core.generated.StartRequest
import java.nio.file.Path

/** Starts to load what the loader in this [role] loaded in earlier runs. Null in a JVM that keeps no lists. */
fun StartRequest.preload(loader: ClassLoader, role: String): ClassPreloader? =
    classLists?.let { ClassPreloader(loader, Path.of("$it-$role.txt")) }
