<resources>
    <string name="welcome">Willkommen</string>
</resources>
