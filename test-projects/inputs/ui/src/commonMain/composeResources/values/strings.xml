<resources>
    <string name="first">FF00FF00</string>
    <string name="second">FF00FF00</string>
</resources>
