<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="selected">#FFFF00FF</color>
</resources>
