<resources>
    <color name="fill">#FF00FF00</color>
</resources>
