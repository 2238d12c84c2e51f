<resources>
    <string name="title">A title</string>
    <attr name="brandColor" format="color" />
    <color name="blue">#0000FF</color>
    <drawable name="placeholder">#0000FF</drawable>
    <style name="Theme.Cases" parent="Theme.MaterialComponents.Light.NoActionBar">
        <item name="colorPrimary">#00FF00</item>
    </style>
</resources>
