package inputs

import palette.Paint

class HousePaint : Paint {
    override fun color() = GREEN
}
