<resources>
    <attr name="left_behind" format="boolean" />
    <style name="LeftBehind">
        <item name="left_behind">true</item>
    </style>
</resources>
