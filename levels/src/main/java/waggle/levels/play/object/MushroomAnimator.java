package waggle.levels.play.object;

import waggle.levels.model.Mushroom;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Sound;

/** A mushroom wobbles when it kicks the bee. */
final class MushroomAnimator extends ObjectAnimator<Mushroom> {
    static final Sound KICKED =
            Sound.lasting(0.42).buzz(0, 0.4, 130, 440, 0.34, 2, 0.18).glide(0, 0.06, 160, 70, 0.2);

    MushroomAnimator(Mushroom mushroom) {
        super(mushroom);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        wobble(appearance, context, 0.3);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        context.impact(KICKED, event.x(), event.y(), GameColors.CREAM, 10);
    }
}
