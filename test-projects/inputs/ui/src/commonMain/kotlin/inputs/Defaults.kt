package inputs

fun colorOr(color: Long = GREEN) = color
