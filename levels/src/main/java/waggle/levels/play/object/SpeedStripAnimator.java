package waggle.levels.play.object;

import java.util.List;
import waggle.levels.model.SpeedStrip;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Sound;

/** A speed strip is lit while it boosts the bee, and for a moment after. */
final class SpeedStripAnimator extends ObjectAnimator<SpeedStrip> {
    static final Sound BOOSTED =
            Sound.lasting(0.45).whoosh(0, 0.42, 700, 3400, 0.32).buzz(0, 0.4, 262, 1046, 0.16, 3, 0);
    private static final double AFTERGLOW_SECONDS = 0.35;

    SpeedStripAnimator(SpeedStrip strip) {
        super(strip);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        if (context.eventTimes().since(appearance.object()) < AFTERGLOW_SECONDS) {
            appearance.state = SpriteState.ACTIVE;
        }
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        context.impact(BOOSTED, event.x(), event.y(), GameColors.YELLOW, 6);
    }

    @Override
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL, SpriteState.ACTIVE);
    }
}
