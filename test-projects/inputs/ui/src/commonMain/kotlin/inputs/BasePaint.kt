package inputs

open class BasePaint {
    fun color() = GREEN
}
