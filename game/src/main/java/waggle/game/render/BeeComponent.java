package waggle.game.render;

import waggle.game.board.BoardArt;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.RenderContext;
import waggle.game.entity.SpriteComponent;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.InterpolatedFlight;
import waggle.game.graphics.SpriteState;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.model.Flower;

/** The player's bee: squashed by a bounce, blinking while stung, and leaving a trail. */
final class BeeComponent extends SpriteComponent {
    private static final double SQUASH = 0.34;
    private static final double TRAIL_PERIOD = 0.035;
    private static final double SLOWEST_WITH_TRAIL = 60;
    private static final double BOOST_TRAIL_SECONDS = 0.15;

    private double lastHeading;
    private boolean squashHorizontally;

    BeeComponent(RenderContext context, BoardArt art) {
        super(
                context,
                PixelBudget.OVERHANG * context.attempt().level().physics().beeRadius(),
                art::bee);
    }

    /** How the bee of a flight looks. */
    static SpriteState stateOf(Flight flight) {
        return !flight.isOver()
                ? SpriteState.NORMAL
                : flight.outcome() == FlightOutcome.STUNG ? SpriteState.SPENT : SpriteState.RESTING;
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = context.attempt();
        InterpolatedFlight bee = attempt.bee();
        show(
                bee == null ? SpriteState.NORMAL : stateOf(bee.flight()),
                attempt.beeX(),
                attempt.beeY(),
                attempt.beeHeading());
        if (bee != null) {
            updateSquashAxis(bee.flight().heading(), seconds);
        }
        double squash = SQUASH * context.wobble(secondsSinceImpact());
        stretch(squashHorizontally ? -squash : squash, squashHorizontally ? squash : -squash);
        if (attempt.isFlying()
                && attempt.speed() > SLOWEST_WITH_TRAIL
                && context.intervalElapsed(TRAIL_PERIOD, seconds)) {
            Flower.Species pollen = attempt.pollen();
            context.particles()
                    .trail(
                            attempt.beeX(),
                            attempt.beeY(),
                            context.eventTimes().since(FlightEvent.BOOST) < BOOST_TRAIL_SECONDS,
                            pollen == null ? null : ChainFeedback.colourOf(pollen));
        }
    }

    private double secondsSinceImpact() {
        return Math.min(
                context.eventTimes().since(FlightEvent.BOUNCE),
                context.eventTimes().since(FlightEvent.KICK));
    }

    /** An impact changes the velocity along the surface's normal, and that is the way to squash. */
    private void updateSquashAxis(double heading, double seconds) {
        if (secondsSinceImpact() <= seconds) {
            double before = Math.toRadians(lastHeading);
            double after = Math.toRadians(heading);
            squashHorizontally =
                    Math.abs(Math.cos(after) - Math.cos(before)) > Math.abs(Math.sin(after) - Math.sin(before));
        }
        lastHeading = heading;
    }
}
