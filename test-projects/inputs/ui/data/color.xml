<color>FF00FF00</color>
