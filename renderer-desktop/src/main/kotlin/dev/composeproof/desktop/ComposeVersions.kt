package dev.composeproof.desktop

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Composer
import androidx.compose.runtime.ProvidableCompositionLocal
import androidx.compose.runtime.ProvidedValue
import androidx.compose.runtime.currentComposer
import androidx.compose.ui.input.key.KeyEvent
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.LifecycleOwner
import androidx.lifecycle.LifecycleRegistry
import androidx.lifecycle.ViewModelStore
import androidx.lifecycle.ViewModelStoreOwner
import dev.composeproof.core.call.optionalClass
import java.lang.reflect.Method
import kotlin.reflect.KFunction

// Everything that differs between Compose versions, or that Compose keeps internal, is reached from this file.

/** Finds the theme by name, since its enum is Compose's `Dark` in most versions and Skiko's `DARK` in 1.12.0. */
@Composable
internal fun systemTheme(dark: Boolean): ProvidedValue<*> {
    val themes = localSystemTheme.current.javaClass.enumConstants
    return localSystemTheme provides themes.first { it.toString().equals(if (dark) "dark" else "light", true) }
}

private val localSystemTheme =
    Class.forName("androidx.compose.ui.SystemThemeKt").compositionLocal("getLocalSystemTheme")

/**
 * The lifecycle and view model locals. A window provides them, but a bare scene does so only in the newest versions.
 * Both libraries are optional.
 */
internal fun ownerLocals(owners: PreviewOwners): List<ProvidedValue<*>> =
    listOfNotNull(localLifecycleOwner?.provides(owners), provideViewModelStoreOwner?.invoke(owners.viewModels))

private val localLifecycleOwner = optionalClass("androidx.lifecycle.compose.LocalLifecycleOwnerKt")
    ?.compositionLocal("getLocalLifecycleOwner")

private val provideViewModelStoreOwner: ((ViewModelStoreOwner) -> ProvidedValue<*>)? =
    optionalClass("androidx.lifecycle.viewmodel.compose.LocalViewModelStoreOwner")?.let { type ->
        val provides = type.getMethod("provides", ViewModelStoreOwner::class.java)
        return@let { owner -> provides.invoke(type.getField("INSTANCE").get(null), owner) as ProvidedValue<*> }
    }

/** The owner that a window has from Compose 1.10 on. It lets view models call `createSavedStateHandle`. */
internal fun ownerWithSavedState(): ViewModelStoreOwner? {
    val type = optionalClass("androidx.compose.ui.platform.DefaultArchitectureComponentsOwner") ?: return null
    val constructor = type.constructors.filterNot { it.isSynthetic }.maxBy { it.parameterCount }
    // The arguments mean no saved state and no main-thread check. Newer versions also take the store.
    val known = mapOf(Boolean::class.java to false, ViewModelStore::class.java to ViewModelStore())
    val owner = constructor.newInstance(*constructor.parameterTypes.map(known::get).toTypedArray())
    val support = Class.forName("androidx.lifecycle.SavedStateHandleSupport")
    support.methods.first { it.name == "enableSavedStateHandles" }.invoke(null, owner)
    ((owner as LifecycleOwner).lifecycle as LifecycleRegistry).currentState = Lifecycle.State.RESUMED
    return owner as ViewModelStoreOwner
}

/**
 * Makes Compose Resources' non-composable `getString` follow the preview. Left alone it follows the host's theme,
 * and before 1.11 it crashes with no display.
 */
@Composable
internal fun ShareResourceEnvironment() {
    val resources = optionalClass("org.jetbrains.compose.resources.ResourceEnvironmentKt") ?: return
    val environment = resources.getMethod("rememberResourceEnvironment", Composer::class.java, Int::class.java)
        .invoke(null, currentComposer, 0)

    fun current(): Any = environment
    resources.getMethod("setGetResourceEnvironment", KFunction::class.java).invoke(null, ::current)
}

internal fun asComposeEvent(event: java.awt.event.KeyEvent): KeyEvent {
    val convert = Class.forName("androidx.compose.ui.input.key.KeyEvent_desktopKt")
        .getMethod("toComposeEvent", java.awt.event.KeyEvent::class.java)
    return KeyEvent(convert.invoke(null, event))
}

/** False before Compose 1.8, which has no such call. */
internal fun cancelPointerInput(scene: Any): Boolean {
    val cancel = scene.method("cancelPointerInput", 0) ?: return false
    cancel.invoke(scene)
    return true
}

/** False before Compose 1.10, where a scene has no dispatcher of back events. */
internal fun dispatchBack(scene: Any): Boolean {
    val inputType = optionalClass("androidx.navigationevent.DirectNavigationEventInput") ?: return false
    val getters = listOf(
        "getComposeSceneContext",
        "getPlatformContext",
        "getArchitectureComponentsOwner",
        "getNavigationEventDispatcherOwner",
        "getNavigationEventDispatcher",
    )
    val dispatcher = getters.fold(scene) { owner, getter -> owner.method(getter, 0)?.invoke(owner) ?: return false }
    val input = inputType.getConstructor().newInstance()
    checkNotNull(dispatcher.method("addInput", 1)).invoke(dispatcher, input)
    try {
        inputType.getMethod("backCompleted").invoke(input)
    } finally {
        checkNotNull(dispatcher.method("removeInput", 1)).invoke(dispatcher, input)
    }
    return true
}

private fun Any.method(name: String, parameterCount: Int): Method? = javaClass.methods
    .find { it.name == name && it.parameterCount == parameterCount }
    ?.apply { isAccessible = true }

@Suppress("UNCHECKED_CAST")
private fun Class<*>.compositionLocal(getter: String): ProvidableCompositionLocal<Any> =
    getMethod(getter).invoke(null) as ProvidableCompositionLocal<Any>
