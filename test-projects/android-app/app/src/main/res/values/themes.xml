<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Theme.Shop" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:windowBackground">@color/cream</item>
        <item name="android:textColor">#FF8B4A24</item>
    </style>
    <color name="cream">#FFFFF3E0</color>
</resources>
