package waggle.levels.play.object;

import waggle.levels.model.Honey;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Sound;

/** Honey gurgles when the bee enters it. */
final class HoneyAnimator extends ObjectAnimator<Honey> {
    static final Sound ENTERED = Sound.lasting(0.42)
            .glide(0, 0.16, 330, 110, 0.32)
            .glide(0.13, 0.12, 130, 290, 0.24)
            .glide(0.25, 0.15, 240, 95, 0.2);

    HoneyAnimator(Honey honey) {
        super(honey);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        context.impact(ENTERED, event.x(), event.y(), GameColors.AMBER, 5);
    }
}
