package dev.composeproof.gradle.model

import org.codehaus.groovy.runtime.InvokerHelper

// An init script cannot see the Kotlin or Android plugin's classes, so their objects are accessed by reflection.

internal inline fun <reified T> Any.read(property: String): T = InvokerHelper.getProperty(this, property) as T

internal fun Any.readIfPresent(property: String): Any? =
    InvokerHelper.getMetaClass(this).hasProperty(this, property)?.getProperty(this)

internal fun Any.call(method: String, vararg arguments: Any?): Any? =
    InvokerHelper.invokeMethod(this, method, arguments)

/** Reads a static field through the receiver's class loader, which is that of the plugin that it comes from. */
internal fun Any.staticField(className: String, field: String): Any =
    javaClass.classLoader.loadClass(className).getField(field).get(null)
