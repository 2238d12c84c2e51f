package dev.composeproof.android.host

import dev.composeproof.agent.hooks.ShadowStubs
import org.robolectric.internal.ShadowProvider
import org.robolectric.internal.bytecode.ShadowMap
import java.util.ServiceLoader

private const val INDEX = "shadowed-methods.txt"

/**
 * Tells the agent which methods may have a shadow, so that all others can call their own code directly. The index was
 * made from one jar of shadows. With any other on the classpath, Robolectric decides for each method, as it usually does.
 */
internal fun allowDirectCalls(extraShadows: Array<Class<*>>) {
    val index = checkNotNull(Sandbox::class.java.getResource(INDEX)).readText().trimEnd().lines()
    val provider = ServiceLoader.load(ShadowProvider::class.java).stream().toList().singleOrNull()?.type()
    if (provider?.protectionDomain?.codeSource?.location?.path?.substringAfterLast('/') != index.first()) return

    val indexed = index.drop(1).associate { it.substringBefore(' ') to it.substringAfter(' ') }
    val extraClasses = extraShadows.map { ShadowMap.obtainShadowInfo(it).shadowedClassName.replace('$', '.') }
    ShadowStubs.use(indexed + extraClasses.associateWith { ShadowStubs.ALL_METHODS })
}
