<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="selected">#FF00FF00</color>
</resources>
