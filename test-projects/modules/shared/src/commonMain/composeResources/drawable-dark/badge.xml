<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:fillColor="#FF3F51B5" android:pathData="M12,1 L23,12 L12,23 L1,12 Z" />
</vector>
