package dev.composeproof.android

import android.animation.AnimationHandler
import android.animation.ValueAnimator
import dev.composeproof.agent.Recording
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadows.ShadowValueAnimator
import org.robolectric.util.ReflectionHelpers

/** Robolectric ends an endless animator after two rounds, which leaves a `ProgressBar` empty. Edition 2 lets it run. */
@Implements(ValueAnimator::class)
class EndlessAnimators : ShadowValueAnimator() {
    @RealObject
    private lateinit var animator: ValueAnimator

    @Implementation
    override fun setRepeatCount(count: Int) {
        super.setRepeatCount(count)
        if (Recording.latest()?.fixed != null) ReflectionHelpers.setField(animator, "mRepeatCount", count)
    }
}

/** They would keep every later preview busy. */
internal fun cancelAnimators() {
    val running = ReflectionHelpers.getField<List<Any?>>(AnimationHandler.getInstance(), "mAnimationCallbacks")
    running.filterIsInstance<ValueAnimator>().forEach {
        it.removeAllListeners()
        it.cancel()
    }
}
