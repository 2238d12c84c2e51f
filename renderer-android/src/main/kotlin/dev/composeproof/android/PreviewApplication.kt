package dev.composeproof.android

import android.app.ActivityThread
import android.app.Application
import android.app.LoadedApk
import android.content.Context
import android.content.ContextWrapper
import android.content.pm.ApplicationInfo
import android.os.Build
import dev.composeproof.android.host.PackagedResources
import dev.composeproof.android.host.Sandbox
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.lang.reflect.Modifier

/** The plain `Application` that stands in for the app's own. */
internal object PreviewApplication {
    /** Android's own, without the synthetic one that links an object to its shadow. */
    private val FIELDS = listOf(Application::class.java, ContextWrapper::class.java)
        .flatMap { it.declaredFields.asList() }
        .filter { !Modifier.isStatic(it.modifiers) && it.name.startsWith("m") }
        .onEach { it.isAccessible = true }

    private val application get() = RuntimeEnvironment.getApplication()
    private val info get() = application.applicationInfo

    /** Call it before the first view is made: `View` reads the target SDK only once. */
    fun prepare() {
        // Studio mirrors a right-to-left preview even in a library, whose manifest never asks for it.
        info.flags = info.flags or ApplicationInfo.FLAG_SUPPORTS_RTL
        // AGP makes a library target its minSdk. Below 28, Android would focus the first text field unasked.
        info.targetSdkVersion = Build.VERSION.SDK_INT
        PackagedResources.ofFeature(Sandbox.start)?.let(::installSplit)
    }

    /** For the application's resources, which exist already, and for those of each activity to come. */
    private fun installSplit(apk: String) {
        @Suppress("DEPRECATION")
        application.assets.addAssetPath(apk)
        ReflectionHelpers.setField(application.mLoadedApk, "mSplitResDirs", arrayOf(apk))
    }

    /**
     * Drops the theme, the listeners and the system services that an earlier preview set up. The object stays the same,
     * since AndroidX keeps it in static fields, and takes the fields of a new one.
     */
    fun renew() {
        val context = ReflectionHelpers.callStaticMethod<Context>(
            application.baseContext.javaClass,
            "createAppContext",
            ClassParameter.from(ActivityThread::class.java, RuntimeEnvironment.getActivityThread() as ActivityThread),
            ClassParameter.from(LoadedApk::class.java, application.mLoadedApk),
        )
        ReflectionHelpers.setField(context, "mOuterContext", application)
        val fresh = Application().also { shadowOf(it).callAttach(context) }
        for (field in FIELDS) field.set(application, field.get(fresh))
    }
}
