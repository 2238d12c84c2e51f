<resources>
    <string name="welcome">Welcome</string>
</resources>
