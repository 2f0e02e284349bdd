package waggle.game.view;

import waggle.game.art.State;
import waggle.game.play.Attempt;
import waggle.game.play.Flyer;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.Outcome;

/** The player's bee: squashed by a bounce, blinking while stung, and leaving a trail. */
final class BeeActor extends Actor {
    private static final double SQUASH = 0.34;
    private static final double TRAIL_PERIOD = 0.035;
    private static final double SLOWEST_WITH_TRAIL = 60;
    private static final double RECENT = 0.15;

    private double lastHeading;
    private boolean knockedSideways;

    BeeActor(Board board) {
        super(board, PixelBudget.OVERHANG * board.attempt().level().physics().beeRadius(), board.art()::bee);
    }

    /** How the bee of a flight looks. */
    static State stateOf(Flight flight) {
        return !flight.isOver() ? State.CALM : flight.outcome() == Outcome.STUNG ? State.SPENT : State.RESTING;
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = board.attempt();
        Flyer bee = attempt.bee();
        show(bee == null ? State.CALM : stateOf(bee.flight()), attempt.beeX(), attempt.beeY(), attempt.beeHeading());
        if (bee != null) {
            noteKnock(bee.flight().heading(), seconds);
        }
        double squash = SQUASH * board.wobble(sinceKnock());
        stretch(knockedSideways ? -squash : squash, knockedSideways ? squash : -squash);
        if (attempt.isFlying() && attempt.speed() > SLOWEST_WITH_TRAIL && board.beats(TRAIL_PERIOD, seconds)) {
            board.effects()
                    .trail(attempt.beeX(), attempt.beeY(), board.touches().since(FlightEvent.BOOST) < RECENT);
        }
    }

    private double sinceKnock() {
        return Math.min(
                board.touches().since(FlightEvent.BOUNCE), board.touches().since(FlightEvent.KICK));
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
