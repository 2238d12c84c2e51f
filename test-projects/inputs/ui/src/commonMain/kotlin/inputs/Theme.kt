package inputs

object Theme {
    val color = listOf(GREEN).first()
}
