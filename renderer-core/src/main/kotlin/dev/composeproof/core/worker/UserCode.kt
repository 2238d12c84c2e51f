package dev.composeproof.core.worker

/** Holds the current class loader of the user's classes. */
object UserCode {
    @Volatile
    var loader: ClassLoader = UserCode::class.java.classLoader
        private set

    /** Also updates other threads, since pooled threads outlive a run and `ServiceLoader` uses their context loader. */
    internal fun use(next: ClassLoader) {
        val previous = loader
        loader = next
        Thread.currentThread().contextClassLoader = next
        for (thread in allThreads()) {
            if (thread.contextClassLoader === previous) runCatching { thread.contextClassLoader = next }
        }
    }

    private fun allThreads(): List<Thread> {
        val root = generateSequence(Thread.currentThread().threadGroup) { it.parent }.last()
        // With room for threads that start meanwhile.
        return arrayOfNulls<Thread>(2 * root.activeCount()).also { root.enumerate(it) }.filterNotNull()
    }
}
