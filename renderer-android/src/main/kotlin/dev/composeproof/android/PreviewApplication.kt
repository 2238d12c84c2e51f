package dev.composeproof.android

import android.app.ActivityThread
import android.app.Application
import android.app.LoadedApk
import android.app.QueuedWork
import android.content.Context
import android.content.pm.ApplicationInfo
import android.os.Build
import android.os.Environment
import dev.composeproof.android.host.PackagedResources
import dev.composeproof.android.host.Sandbox
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowContextImpl
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.io.File

/** The plain `Application` that stands in for the app's own. */
internal object PreviewApplication {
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

    /** A new one has no theme, listener or system service that an earlier preview set up, and no shared files. */
    fun replace() {
        val loadedApk = application.mLoadedApk
        val thread = RuntimeEnvironment.getActivityThread() as ActivityThread
        val context = ReflectionHelpers.callStaticMethod<Context>(
            application.baseContext.javaClass,
            "createAppContext",
            ClassParameter.from(ActivityThread::class.java, thread),
            ClassParameter.from(LoadedApk::class.java, loadedApk),
        )
        val next = Application()
        ReflectionHelpers.setField(loadedApk, "mApplication", next)
        ReflectionHelpers.setField(thread, "mInitialApplication", next)
        ReflectionHelpers.setField(context, "mOuterContext", next)
        shadowOf(next).callAttach(context)
        @Suppress("DEPRECATION")
        RuntimeEnvironment.application = next
        empty(listOf(Environment.getExternalStorageDirectory(), Environment.getExternalStoragePublicDirectory(null)))
    }

    /** Robolectric clears preferences and files only between tests, and all previews run in one test. */
    fun clearStorage() {
        // An `apply` that is still queued would write its file again.
        QueuedWork.waitToFinish()
        ShadowContextImpl.reset()
        val internal = listOf(info.dataDir, info.deviceProtectedDataDir).map(::File)
        val external = listOfNotNull(application.getExternalFilesDir(null), application.externalCacheDir)
        empty(internal + external)
    }

    private fun empty(folders: List<File>) {
        folders.flatMap { it.listFiles().orEmpty().asList() }.forEach(File::deleteRecursively)
    }
}
