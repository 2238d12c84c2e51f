<resources>
    <string name="tone">FF00FF00</string>
    <string name="other_tone">FF00FF00</string>
    <string name="qualified_tone">FF00FF00</string>
</resources>
