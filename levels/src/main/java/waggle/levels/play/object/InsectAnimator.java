package waggle.levels.play.object;

import java.util.List;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.Pose;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.play.Headings;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.FlightSounds;

/** The base for a flying enemy, which turns smoothly towards its target heading. */
abstract class InsectAnimator<T extends LevelObject & Moving> extends ObjectAnimator<T> {
    /** In degrees a second. */
    private static final double TURN_RATE = 640;

    /** The insect's position in the flight. It is reused, and {@link #animate} fills it in. */
    final Pose pose = new Pose();

    InsectAnimator(T object) {
        super(object);
    }

    static void turn(Appearance appearance, double targetHeading, double seconds) {
        appearance.heading = Headings.approach(appearance.heading, targetHeading, TURN_RATE * seconds);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        if (event.type() == FlightEvent.STING) {
            context.impact(FlightSounds.STING, event.x(), event.y(), GameColors.RED, 8);
        }
    }

    @Override
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL, SpriteState.ACTIVE);
    }

    @Override
    public double spriteRadius() {
        return OVERHANG * object.radius();
    }

    @Override
    public double outlineRadius() {
        return object.radius() * 1.25;
    }
}
