package inputs

const val CONSTANT = GREEN
