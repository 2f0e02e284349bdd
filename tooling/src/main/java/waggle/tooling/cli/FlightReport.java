package waggle.tooling.cli;

import java.util.List;
import java.util.Locale;
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.Plurals;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;

/** How {@code sim} and {@code solve} print a flight's result. */
final class FlightReport {
    private FlightReport() {}

    static JsonObjectBuilder json(FlightResult result) {
        return new JsonObjectBuilder()
                .put("outcome", FieldDescriptor.jsonName(result.outcome()))
                .put("cleared", result.cleared())
                .put("score", result.score())
                .put("health", result.health())
                .put("ticks", result.ticks())
                .put("x", result.x())
                .put("y", result.y())
                .put("onHive", result.onHive())
                .put("bounces", result.bounces())
                .put("warps", result.warps());
    }

    static List<String> lines(Level level, FlightResult result) {
        String verdict = DesignChecks.failureReason(level, result)
                .map(reason -> "Not cleared: " + reason + ".")
                .orElseGet(() -> "Cleared, with "
                        + FieldDescriptor.jsonName(level.medals().earned(true, result.score())) + ".");
        String end =
                switch (result.outcome()) {
                    case LANDED -> result.onHive() ? "Landed on the hive" : "Landed";
                    case STUNG -> "Stung";
                    case TIMEOUT, FLYING -> "Still flying";
                };
        return List.of(
                verdict,
                String.format(
                        Locale.ROOT,
                        "%s at (%.0f, %.0f) after %.2f s: score %d, health %.0f, %s, %s.",
                        end,
                        result.x(),
                        result.y(),
                        result.ticks() * Flight.TICK,
                        result.score(),
                        result.health(),
                        Plurals.count(result.bounces(), "bounce"),
                        Plurals.count(result.warps(), "warp")));
    }
}
