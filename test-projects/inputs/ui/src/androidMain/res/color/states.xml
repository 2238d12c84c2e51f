<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:color="#FF00FF00" />
</selector>
