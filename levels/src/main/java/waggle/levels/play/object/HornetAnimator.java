package waggle.levels.play.object;

import waggle.levels.flight.rule.HornetRule;
import waggle.levels.model.Hornet;
import waggle.levels.model.Point;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Sound;

/** A hornet sleeps at home, and is angry while it is away. */
final class HornetAnimator extends InsectAnimator<Hornet> {
    static final Sound ALERTED =
            Sound.lasting(0.62).buzz(0, 0.18, 110, 165, 0.22, 12, 0.05).buzz(0.17, 0.43, 131, 208, 0.25, 12, 0.07);

    HornetAnimator(Hornet hornet) {
        super(hornet);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        boolean away = context.attempt().locate(appearance.object(), pose);
        appearance.state = away ? SpriteState.ACTIVE : SpriteState.NORMAL;
        turn(appearance, away ? pose.heading() : 0, seconds);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        if (event.type() == HornetRule.ALERT) {
            Point home = object.bounds().centre();
            context.play(ALERTED);
            context.label(home.x(), home.y(), "!", 44, GameColors.BRIGHT_RED);
        } else {
            super.onEvent(event, context);
        }
    }
}
