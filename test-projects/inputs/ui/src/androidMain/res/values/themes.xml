<resources>
    <style name="Parent" parent="android:Theme.Material">
        <item name="android:colorAccent">#FF00FF00</item>
    </style>
    <style name="Child" parent="Parent" />
</resources>
