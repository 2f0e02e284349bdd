package waggle.game.render;

import waggle.game.art.SpriteState;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.InterpolatedFlight;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightOutcome;

/** The player's bee: squashed by a bounce, blinking while stung, and leaving a trail. */
final class BeeComponent extends SpriteComponent {
    private static final double SQUASH = 0.34;
    private static final double TRAIL_PERIOD = 0.035;
    private static final double SLOWEST_WITH_TRAIL = 60;
    private static final double RECENT = 0.15;

    private double lastHeading;
    private boolean knockedSideways;

    BeeComponent(RenderContext context) {
        super(
                context,
                PixelBudget.OVERHANG * context.attempt().level().physics().beeRadius(),
                context.art()::bee);
    }

    /** How the bee of a flight looks. */
    static SpriteState stateOf(Flight flight) {
        return !flight.isOver()
                ? SpriteState.CALM
                : flight.outcome() == FlightOutcome.STUNG ? SpriteState.SPENT : SpriteState.RESTING;
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = context.attempt();
        InterpolatedFlight bee = attempt.bee();
        show(
                bee == null ? SpriteState.CALM : stateOf(bee.flight()),
                attempt.beeX(),
                attempt.beeY(),
                attempt.beeHeading());
        if (bee != null) {
            noteKnock(bee.flight().heading(), seconds);
        }
        double squash = SQUASH * context.wobble(sinceKnock());
        stretch(knockedSideways ? -squash : squash, knockedSideways ? squash : -squash);
        if (attempt.isFlying() && attempt.speed() > SLOWEST_WITH_TRAIL && context.beats(TRAIL_PERIOD, seconds)) {
            context.effects()
                    .trail(attempt.beeX(), attempt.beeY(), context.eventTimes().since(FlightEvent.BOOST) < RECENT);
        }
    }

    private double sinceKnock() {
        return Math.min(
                context.eventTimes().since(FlightEvent.BOUNCE),
                context.eventTimes().since(FlightEvent.KICK));
    }

    /** A knock changes the velocity along the surface's normal, and that is the way to squash. */
    private void noteKnock(double heading, double seconds) {
        if (sinceKnock() <= seconds) {
            double before = Math.toRadians(lastHeading);
            double after = Math.toRadians(heading);
            knockedSideways =
                    Math.abs(Math.cos(after) - Math.cos(before)) > Math.abs(Math.sin(after) - Math.sin(before));
        }
        lastHeading = heading;
    }
}
