package inputs

import palette.Paint

fun chosenPaint(): Paint = HousePaint()
