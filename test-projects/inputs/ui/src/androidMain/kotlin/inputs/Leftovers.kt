// Each check says whether it finds what it leaves for the next preview.
package inputs

import android.app.Application
import android.app.LocaleManager
import android.app.NotificationChannel
import android.app.NotificationManager
import android.content.BroadcastReceiver
import android.content.ClipData
import android.content.ClipboardManager
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.content.res.Configuration
import android.os.Environment
import android.os.LocaleList
import android.os.Looper
import android.provider.Settings
import android.util.TypedValue
import android.view.Choreographer
import android.view.View
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.platform.LocalContext
import androidx.lifecycle.AndroidViewModel
import androidx.lifecycle.ViewModelProvider.AndroidViewModelFactory
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.io.File
import java.nio.file.Files
import java.nio.file.attribute.PosixFilePermission.OWNER_WRITE
import java.util.Locale

private const val NOTE = "note"
private const val GERMAN_NETWORK = 262

private inline fun <reified T : Any> Context.service(): T = getSystemService(T::class.java)!!

private fun Context.findsSetting() = (Settings.System.getString(contentResolver, NOTE) != null).also {
    Settings.System.putString(contentResolver, NOTE, "left")
}

private fun Context.findsClip() = with(service<ClipboardManager>()) {
    hasPrimaryClip().also { setPrimaryClip(ClipData.newPlainText(NOTE, "left")) }
}

private fun Context.findsLocales() = with(service<LocaleManager>()) {
    (!applicationLocales.isEmpty).also { applicationLocales = LocaleList(Locale.GERMANY) }
}

private fun Context.findsChannel() = with(service<NotificationManager>()) {
    notificationChannels.isNotEmpty().also { createNotificationChannel(NotificationChannel(NOTE, NOTE, 1)) }
}

private fun Context.findsTheme() = theme.resolveAttribute(R.attr.left_behind, TypedValue(), true).also {
    setTheme(R.style.LeftBehind)
}

@Suppress("DEPRECATION")
private fun Context.findsConfiguration() = (resources.configuration.mcc == GERMAN_NETWORK).also {
    resources.updateConfiguration(Configuration(resources.configuration).apply { mcc = GERMAN_NETWORK }, null)
}

/** Drawables from one resource share their state, unless they are mutated first. */
private fun Context.findsTint(): Boolean {
    val icon = getDrawable(android.R.drawable.ic_delete)!!
    // Android caches that state only while something else holds it.
    ThreadLocal<Any>().set(icon)
    return (icon.alpha < 255).also { icon.alpha = 5 }
}

@Suppress("DEPRECATION")
private fun Context.findsBroadcast() = (registerReceiver(null, IntentFilter(NOTE)) != null).also {
    sendStickyBroadcast(Intent(NOTE))
}

private fun Context.findsService() = with(Intent(NOTE).setPackage(packageName)) {
    stopService(this).also { startService(this) }
}

class Holder(application: Application) : AndroidViewModel(application)

/** Like much of AndroidX, the factory keeps the first application that it is given. */
private fun Context.findsOtherApplication(): Boolean {
    val holder = AndroidViewModelFactory.getInstance(this as Application).create(Holder::class.java)
    return holder.getApplication<Application>() !== this
}

private fun findsSharedFile() = !File(Environment.getExternalStorageDirectory(), NOTE).createNewFile()

/** It looks at the permission itself, since root can write whatever that says. */
private fun Context.findsLockedFolder() = with(externalCacheDir!!) {
    (OWNER_WRITE !in Files.getPosixFilePermissions(toPath())).also { setWritable(false) }
}

private fun findsViewId() = View.generateViewId() > 1

/** These would run during the next preview, whose classes are others than theirs. */
private fun Context.leaveCallbacks() {
    val ownLoader = Thread.currentThread().contextClassLoader
    val complain = { if (Thread.currentThread().contextClassLoader !== ownLoader) println("Left: a callback") }
    val receiver = object : BroadcastReceiver() {
        override fun onReceive(context: Context, intent: Intent) = complain()
    }
    registerReceiver(receiver, IntentFilter("call"), Context.RECEIVER_EXPORTED)
    sendBroadcast(Intent("call"))
    Looper.myQueue().addIdleHandler { true.also { complain() } }
    Choreographer.getInstance().postFrameCallbackDelayed({ complain() }, 60_000)
}

@Composable
private fun Leftovers() {
    val application = LocalContext.current.applicationContext
    val found = remember {
        val checks = with(application) {
            listOf(
                ::findsSetting,
                ::findsClip,
                ::findsLocales,
                ::findsChannel,
                ::findsTheme,
                ::findsConfiguration,
                ::findsTint,
                ::findsBroadcast,
                ::findsService,
                ::findsOtherApplication,
                ::findsSharedFile,
                ::findsLockedFolder,
                ::findsViewId,
            )
        }
        application.leaveCallbacks()
        checks.filter { it() }.map { it.name }
    }
    // It does not throw, since a preview that fails is tried again in a new JVM.
    for (name in found) println("Left: $name")
    Verdict(found.isEmpty())
}

@Preview
@Composable
fun IsolatedOnAndroidOne() = Leftovers()

@Preview
@Composable
fun IsolatedOnAndroidTwo() = Leftovers()
