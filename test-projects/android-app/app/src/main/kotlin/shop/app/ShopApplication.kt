package shop.app

import android.app.Application

class ShopApplication : Application() {
    override fun onCreate() = error("The app's own Application must not start.")
}
