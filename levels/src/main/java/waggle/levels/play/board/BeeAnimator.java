package waggle.levels.play.board;

import org.jspecify.annotations.Nullable;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.model.Flower;
import waggle.levels.play.Attempt;
import waggle.levels.play.InterpolatedFlight;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.SpriteState;

/**
 * Animates the player's bee, which a bounce squashes and which leaves a trail, and the translucent ghost, which does
 * neither.
 */
final class BeeAnimator {
    private static final double SQUASH = 0.34;
    private static final double TRAIL_PERIOD = 0.035;
    private static final double SLOWEST_WITH_TRAIL = 60;
    private static final double BOOST_TRAIL_SECONDS = 0.15;
    private static final double GHOST_OPACITY = 0.42;
    private static final double TAG_POP = 0.5;

    /** How far the wings reach, in the bee's radii. */
    private static final double WING_REACH = 1.6;

    final Appearance bee = new Appearance(Appearance.NO_OBJECT);
    final Appearance ghost = new Appearance(Appearance.NO_OBJECT);

    private final AnimationContext context;
    private final Attempt attempt;
    private double lastHeading;
    private boolean squashHorizontally;

    BeeAnimator(AnimationContext context) {
        this.context = context;
        attempt = context.attempt();
    }

    private static SpriteState stateOf(@Nullable InterpolatedFlight flown) {
        if (flown == null || !flown.flight().isOver()) {
            return SpriteState.NORMAL;
        }
        return flown.flight().outcome() == FlightOutcome.STUNG ? SpriteState.SPENT : SpriteState.RESTING;
    }

    void update(double seconds) {
        InterpolatedFlight rival = attempt.ghost();
        ghost.setOpacity(rival == null ? 0 : GHOST_OPACITY);
        if (rival != null) {
            ghost.place(stateOf(rival), rival.x(), rival.y(), rival.heading());
        }
        bee.place(stateOf(attempt.bee()), attempt.beeX(), attempt.beeY(), attempt.beeHeading());
        squash(seconds);
        if (attempt.isFlying()
                && attempt.speed() > SLOWEST_WITH_TRAIL
                && context.intervalElapsed(TRAIL_PERIOD, seconds)) {
            context.particles()
                    .trail(
                            bee.x(),
                            bee.y(),
                            context.eventTimes().since(FlightEvent.BOOST) < BOOST_TRAIL_SECONDS,
                            attempt.pollen());
        }
    }

    /** A bounce changes the velocity along the surface's normal, and the bee is squashed along the nearer axis. */
    private void squash(double seconds) {
        double sinceBounce = context.eventTimes().since(FlightEvent.BOUNCE);
        InterpolatedFlight flown = attempt.bee();
        if (flown != null) {
            double heading = flown.flight().heading();
            if (sinceBounce <= seconds) {
                double before = Math.toRadians(lastHeading);
                double after = Math.toRadians(heading);
                squashHorizontally =
                        Math.abs(Math.cos(after) - Math.cos(before)) > Math.abs(Math.sin(after) - Math.sin(before));
            }
            lastHeading = heading;
        }
        double squash = SQUASH * context.wobble(sinceBounce);
        bee.stretch(squashHorizontally ? -squash : squash, squashHorizontally ? squash : -squash);
    }

    /** Null unless the bee carries the pollen of a chain. */
    @Nullable
    CarriedPollen pollen() {
        Flower.Species species = attempt.pollen();
        if (species == null) {
            return null;
        }
        double lift = WING_REACH * attempt.level().physics().beeRadius() + CarriedPollen.TAG_HALF_HEIGHT;
        // The tag goes below a bee that is near the top, where the score bar would hide it.
        boolean below = bee.y() - 2 * lift < context.camera().view().top() + lift;
        int count = attempt.chainCount();
        return new CarriedPollen(
                species,
                count,
                count / (double) attempt.level().chain(),
                bee.y() + (below ? lift : -lift),
                1 + TAG_POP * context.wobble(context.eventTimes().since(FlightEvent.CHAIN)));
    }
}
