package dev.composeproof.gradle

import java.lang.reflect.InvocationHandler
import java.lang.reflect.Proxy

/** An instance of one of Gradle's interfaces that has only the given getters. */
internal inline fun <reified T> fake(vararg getters: Pair<String, Any>): T {
    val results = getters.toMap()
    val type = T::class.java
    val handler = InvocationHandler { _, method, _ -> results.getValue(method.name) }
    return Proxy.newProxyInstance(type.classLoader, arrayOf(type), handler) as T
}
