package waggle.levels.play.object;

import waggle.levels.model.RoundObject;

/** The base for a reward that bobs until it is collected at the first touch. */
abstract class PickupAnimator<T extends RoundObject> extends ObjectAnimator<T> {
    private static final double BOB_HEIGHT = 2.5;
    private static final double BOB_RADIANS_PER_SECOND = 3;

    PickupAnimator(T object) {
        super(object);
    }

    @Override
    final void animate(Appearance appearance, AnimationContext context, double seconds) {
        double phase = BOB_RADIANS_PER_SECOND * context.attempt().seconds() + appearance.object();
        appearance.y += context.reducedMotion().getAsBoolean() ? 0 : BOB_HEIGHT * Math.sin(phase);
        appearance.opacity = context.attempt().taken(appearance.object()) == 0 ? 1 : 0;
    }
}
