package injected

import android.app.Application
import androidx.activity.ComponentActivity
import dagger.hilt.android.AndroidEntryPoint
import dagger.hilt.android.HiltAndroidApp

@HiltAndroidApp
class App : Application()

@AndroidEntryPoint
class Main : ComponentActivity() {
    fun label() = "one"
}

internal fun isRewritten() = Main::class.java.superclass.simpleName == "Hilt_Main"
