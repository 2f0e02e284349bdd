package waggle.levels.play.object;

import waggle.levels.model.Star;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/** A star shows its points when it is taken. */
final class StarAnimator extends PickupAnimator<Star> {
    static final Sound TAKEN = Sound.lasting(0.9).run(Instrument.MUSIC_BOX, 0, 0.06, 0.14, 84, 88, 91, 96);

    StarAnimator(Star star) {
        super(star);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        context.reward(TAKEN, event.x(), event.y(), "+" + Math.round(event.amount()), GameColors.YELLOW);
    }
}
