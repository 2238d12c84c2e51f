package dev.composeproof.core.generate

import java.lang.reflect.Proxy

private const val MAX_ARITY = 22
private const val PARAMETERS_PER_CHANGED_INT = 10

/** Plans a lambda that does nothing and always returns the same generated value. */
internal fun Planner.planLambda(site: Site): Planned? {
    val type = site.type
    if (!type.isFunction) return null
    val declared = type.arguments.size - 1
    val isComposable = type.isComposable || "Composable" in type.className
    // The Compose compiler adds a `Composer` and `$changed` ints.
    val arity = if (isComposable) declared + 2 + declared / PARAMETERS_PER_CHANGED_INT else declared
    if (arity > MAX_ARITY) throw UnbuildableType(site, "it has too many parameters")
    // A suspend function's last parameter is a `Continuation`, whose type argument is the result type.
    val result = if (type.isSuspend) type.argument(declared - 1).argument(0) else type.argument(declared)

    return planHeld(site, result)
        .map { constantProxy(classes.load("kotlin.jvm.functions.Function$arity"), it) }
        .describedAs { if (it.kind == "other") it.copy(type = "Function") else it }
}

/** An instance of the interface [type], all of whose methods return [result]. */
internal fun constantProxy(type: Class<*>, result: Any?): Any =
    Proxy.newProxyInstance(type.classLoader, arrayOf(type)) { proxy, method, arguments ->
        when (method.name.takeIf { method.declaringClass == Any::class.java }) {
            "equals" -> proxy === arguments[0]
            "hashCode" -> 0
            "toString" -> type.simpleName
            else -> result
        }
    }
