<resources>
    <color name="of_base">#00FF00</color>
    <string name="feature_title">Feature</string>
</resources>
