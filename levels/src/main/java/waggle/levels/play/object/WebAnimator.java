package waggle.levels.play.object;

import waggle.levels.flight.FlightEvent;
import waggle.levels.model.Web;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Sound;

/** A web creaks when it catches the bee. */
final class WebAnimator extends ObjectAnimator<Web> {
    static final Sound CAUGHT = Sound.lasting(0.45)
            .buzz(0, 0.42, 247, 165, 0.16, 5, 0.03)
            .buzz(0.03, 0.36, 262, 175, 0.1, 4, 0.05)
            .whoosh(0, 0.16, 3600, 2400, 0.18);

    WebAnimator(Web web) {
        super(web);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        boolean hurts = event.type() == FlightEvent.STING;
        context.impact(CAUGHT, event.x(), event.y(), hurts ? GameColors.RED : GameColors.AMBER, hurts ? 8 : 5);
    }
}
