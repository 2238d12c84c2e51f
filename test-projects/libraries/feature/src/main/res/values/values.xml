<resources>
    <color name="of_feature">#00FF00</color>
</resources>
