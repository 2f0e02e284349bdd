package waggle.editor.analysis;

import waggle.levels.check.DesignChecks;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.format.Plurals;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;

/** Formats a flight's result for display. */
public final class FlightResultText {
    private FlightResultText() {}

    public static String of(Level level, FlightResult result) {
        return DesignChecks.failureReason(level, result)
                .map(why -> "fails: " + why)
                .orElseGet(() -> "clears with " + score(level, result));
    }

    /** The counts of bounces, warps and stings. */
    public static String events(FlightTrace trace) {
        int stings = (int) trace.events().stream()
                .filter(start -> start.event().general() == FlightEvent.STING)
                .count();
        FlightResult result = trace.result();
        return (result.onHive() ? "hive bonus included; " : "")
                + String.join(
                        ", ",
                        Plurals.count(result.bounces(), "bounce"),
                        Plurals.count(result.warps(), "warp"),
                        Plurals.count(stings, "sting"));
    }

    static String score(Level level, FlightResult result) {
        Medal medal = level.medals().earned(result.cleared(), result.score());
        return Plurals.count(result.score(), "point")
                + (medal.compareTo(Medal.BRONZE) > 0 ? " (" + FieldDescriptor.jsonName(medal) + ")" : "");
    }
}
