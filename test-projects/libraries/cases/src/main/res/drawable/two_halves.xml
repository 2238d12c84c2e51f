<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="20dp"
    android:height="20dp"
    android:viewportWidth="2"
    android:viewportHeight="2">
    <path android:fillColor="?android:attr/colorForeground" android:pathData="M0,0h1v2h-1z" />
    <path android:fillColor="?attr/brandColor" android:pathData="M1,0h1v2h-1z" />
</vector>
