package waggle.levels.play;

import java.util.List;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.format.Plurals;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Medals;

/** The result screen's texts. */
public final class FlightMessages {
    private static final List<String> GOLD_HEADLINES =
            List.of("The bee's knees!", "Pure gold!", "Fit for the queen!", "Legend of the hive!");
    private static final List<String> CLEARED_HEADLINES =
            List.of("Sweet!", "Lovely flying!", "Honey for tea!", "The hive is humming!", "What a buzz!");
    private static final List<String> STUNG_HEADLINES =
            List.of("Ouch!", "That stings!", "Seeing stars", "Wings crumpled");
    private static final List<String> MISSED_GOAL_HEADLINES =
            List.of("Not quite!", "The jar is not full yet", "One more try?", "Dust off those wings");
    private static final List<String> TIMEOUT_HEADLINES = List.of("Out of time", "The sun has set", "Past bedtime");

    private FlightMessages() {}

    /** A headline. Successive values of {@code variant} give different ones. */
    public static String headline(FlightResult result, Medal medal, int variant) {
        List<String> choices = result.outcome() == FlightOutcome.STUNG
                ? STUNG_HEADLINES
                : result.outcome() == FlightOutcome.TIMEOUT
                        ? TIMEOUT_HEADLINES
                        : medal == Medal.GOLD
                                ? GOLD_HEADLINES
                                : result.cleared() ? CLEARED_HEADLINES : MISSED_GOAL_HEADLINES;
        return choices.get(Math.abs(variant % choices.size()));
    }

    /** Why the flight failed, or what it would take to do better. */
    public static String verdict(Level level, FlightResult result, Medal medal) {
        Medals medals = level.medals();
        if (result.outcome() == FlightOutcome.STUNG) {
            return "Stung out, and all the nectar is spilled.";
        } else if (result.outcome() == FlightOutcome.TIMEOUT) {
            return "The bee was still flying when time ran out.";
        } else if (result.score() < level.goal().score()) {
            return missingPoints(level.goal().score(), result) + " to reach the goal"
                    + (level.goal().hive() && !result.onHive() ? ", and land on the hive." : ".");
        } else if (!result.cleared()) {
            return "Enough nectar, but here you must land on the hive.";
        } else if (medal != Medal.GOLD && result.score() < medals.silver()) {
            return "Level cleared. " + missingPoints(medals.silver(), result) + " for silver.";
        }
        return result.score() < medals.gold()
                ? "Level cleared. " + missingPoints(medals.gold(), result) + " for gold."
                : "Level cleared.";
    }

    /** What a landing on the hive added or would have added, or an empty string if that is nothing. */
    public static String hiveBonus(Level level, FlightResult result) {
        long bonus = (long) level.hive().bonus();
        if (bonus <= 0 || result.outcome() != FlightOutcome.LANDED) {
            return "";
        }
        return result.onHive() ? "with " + bonus + " for landing on the hive" : "A landing on the hive adds " + bonus;
    }

    private static String missingPoints(double target, FlightResult result) {
        long points = (long) Math.ceil(target) - result.score();
        return Plurals.count(points, "more point");
    }

    public static String medal(Medal medal) {
        return switch (medal) {
            case NONE -> "No medal";
            case BRONZE -> "Bronze";
            case SILVER -> "Silver";
            case GOLD -> "Gold";
        };
    }
}
