<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="greeting">Grüß Gott</string>
    <string name="flag">FF0000FF</string>
</resources>
