<animator xmlns:android="http://schemas.android.com/apk/res/android" android:duration="100" />
