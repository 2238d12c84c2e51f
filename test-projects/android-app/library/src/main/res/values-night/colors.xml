<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="selected">#FF000000</color>
</resources>
