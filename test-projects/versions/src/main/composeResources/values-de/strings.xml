<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="earlier">short</string>
    <string name="flag">FF00FF00</string>
</resources>
