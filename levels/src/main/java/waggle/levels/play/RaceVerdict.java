package waggle.levels.play;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;

/**
 * Who won a race between the player and a rival's flight, and by how much. A flight that clears the level beats one
 * that does not. Otherwise the higher score wins, and of two flights that clear it with one score, the shorter.
 *
 * @param margin how far the winner is ahead: in points for {@code SCORE}, in ticks for {@code TIME}, and otherwise 0
 */
public record RaceVerdict(Winner winner, DecidedBy decidedBy, int margin) {
    /** The side that won. */
    public enum Winner {
        PLAYER,
        RIVAL,
        NEITHER
    }

    /** The first thing in which the two flights differ. */
    public enum DecidedBy {
        CLEARING,
        SCORE,
        TIME,
        NOTHING
    }

    public static RaceVerdict of(FlightResult player, FlightResult rival) {
        if (player.cleared() != rival.cleared()) {
            // The points are the more useful thing to tell, as long as they agree with who cleared the level.
            int lead = player.score() - rival.score();
            return lead != 0 && (lead > 0) == player.cleared()
                    ? byLead(DecidedBy.SCORE, lead)
                    : new RaceVerdict(player.cleared() ? Winner.PLAYER : Winner.RIVAL, DecidedBy.CLEARING, 0);
        } else if (player.score() != rival.score()) {
            return byLead(DecidedBy.SCORE, player.score() - rival.score());
        } else if (player.cleared() && player.ticks() != rival.ticks()) {
            return byLead(DecidedBy.TIME, rival.ticks() - player.ticks());
        }
        return new RaceVerdict(Winner.NEITHER, DecidedBy.NOTHING, 0);
    }

    private static RaceVerdict byLead(DecidedBy decidedBy, int playersLead) {
        return new RaceVerdict(playersLead > 0 ? Winner.PLAYER : Winner.RIVAL, decidedBy, Math.abs(playersLead));
    }

    /** A few words for a heading, such as "You win!". */
    public String headline() {
        return switch (winner) {
            case PLAYER -> "You win!";
            case RIVAL -> "Not this time";
            case NEITHER -> "It's a tie";
        };
    }

    /** A sentence that says by how much, such as "You won by 12 points." */
    public String detail() {
        String who = winner == Winner.PLAYER ? "You" : "Your rival";
        return switch (decidedBy) {
            case CLEARING ->
                who + " cleared the level, and " + (winner == Winner.PLAYER ? "your rival" : "you") + " did not.";
            case SCORE -> who + " won by " + margin + (margin == 1 ? " point." : " points.");
            case TIME -> who + " won by " + seconds() + " s, with the same score.";
            case NOTHING -> "You both have the same score.";
        };
    }

    /** To a hundredth of a second, so that a single tick still shows. */
    private String seconds() {
        int hundredths = (margin * 100 + Flight.TICKS_PER_SECOND / 2) / Flight.TICKS_PER_SECOND;
        return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
    }
}
