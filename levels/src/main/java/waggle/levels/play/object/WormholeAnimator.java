package waggle.levels.play.object;

import waggle.levels.model.Point;
import waggle.levels.model.Wormhole;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/** A wormhole and its exit both wobble when the bee passes through. */
final class WormholeAnimator extends ObjectAnimator<Wormhole> {
    static final Sound WARPED = Sound.lasting(0.6)
            .buzz(0, 0.22, 1046, 196, 0.22, 2, 0.12)
            .buzz(0.16, 0.4, 196, 1568, 0.2, 2, 0.12)
            .note(Instrument.MUSIC_BOX, 0.33, 91, 0.06);

    WormholeAnimator(Wormhole wormhole) {
        super(wormhole);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        wobble(appearance, context, 0.3);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        int exitIndex = (int) event.amount();
        Point exit = context.attempt().level().objects().get(exitIndex).bounds().centre();
        context.impact(WARPED, exit.x(), exit.y(), GameColors.WHITE, 12);
        context.particles().sparkle(event.x(), event.y(), 40, GameColors.WHITE, 6);
        context.eventTimes().record(event.type(), exitIndex);
    }
}
