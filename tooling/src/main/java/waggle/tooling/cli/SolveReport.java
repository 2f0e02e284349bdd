package waggle.tooling.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.JsonText;
import waggle.levels.format.Plurals;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.Candidate;
import waggle.levels.solver.DifficultyRating;
import waggle.levels.solver.NearestFlowerPilot;
import waggle.levels.solver.SearchProgress;
import waggle.levels.solver.Solution;

/** What {@code solve} prints while it searches, and afterwards. */
final class SolveReport {
    private static final int MAX_LISTED_IDS = 12;

    private final Terminal terminal;
    private final Level level;
    private final boolean interactive = Terminal.isInteractive();
    private String shown = "";

    SolveReport(Terminal terminal, Level level) {
        this.terminal = terminal;
        this.level = level;
    }

    void progress(SearchProgress progress) {
        Candidate best = progress.best();
        String found = best == null
                ? ""
                : ", best score " + best.result().score() + (best.result().cleared() ? ", cleared" : ", not cleared");
        show("Searching: " + (int) (100 * progress.share()) + "%, " + Plurals.count(progress.rounds(), "round")
                + found);
    }

    private void show(String line) {
        if (interactive && !line.equals(shown)) {
            PrintWriter err = terminal.err();
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            err.flush();
            shown = line;
        }
    }

    /** Prints the result. With {@code json}, it prints nothing on standard output, where the caller writes the JSON. */
    void result(Solution solution, boolean json) {
        show("");
        if (!solution.solved()) {
            terminal.printErrorLine("waggle: " + Solution.NOT_FOUND + " in " + Plurals.count(solution.rounds(), "round")
                    + "; a longer search may find one");
        }
        if (!json) {
            lines(solution).forEach(terminal::printLine);
        }
    }

    JsonObjectBuilder json(Solution solution) {
        JsonObjectBuilder json = FlightReport.json(solution.best().result())
                .put("code", FlightCode.of(solution.best().replay(), LevelFingerprint.of(level)))
                .put("rounds", solution.rounds())
                .put("missedFlowers", solution.missedFlowers());
        DifficultyRating rating = solution.rating();
        if (!solution.solved()) {
            json.put("message", Solution.NOT_FOUND).put("unreachedFlowers", solution.unreachedFlowers());
        } else if (rating != null) {
            json.put("difficulty", rating.difficulty())
                    .put(
                            "medals",
                            new JsonObjectBuilder()
                                    .put("silver", rating.medals().silver())
                                    .put("gold", rating.medals().gold()));
        }
        Candidate pilot = solution.nearestFlower();
        if (!pilot.isFinished()) {
            return json;
        }
        return json.put(
                "nearestFlower",
                new JsonObjectBuilder()
                        .put("score", pilot.result().score())
                        .put("cleared", pilot.result().cleared())
                        .put("medal", FieldDescriptor.jsonName(pilot.medal(level))));
    }

    private List<String> lines(Solution solution) {
        List<String> lines = new ArrayList<>(solution.solved() ? List.of() : List.of("The best attempt:"));
        lines.addAll(FlightReport.lines(level, solution.best().result()));
        Replay replay = solution.best().replay();
        lines.add(String.format(
                Locale.ROOT,
                "Launched after %.1f s at %s° with %.0f%% power, then %s of steering.",
                replay.launch().tick() * Flight.TICK,
                JsonText.number(replay.launch().angle()),
                100 * replay.launch().power(),
                Plurals.count(replay.steer().size(), "change")));
        addIds(lines, "Flowers that it misses: ", solution.missedFlowers());
        addIds(lines, "Flowers never reached in the whole search: ", solution.unreachedFlowers());
        DifficultyRating rating = solution.rating();
        if (rating != null) {
            lines.add(String.format(
                    Locale.ROOT,
                    "Difficulty %d of 100 (%s): a simulated newcomer clears %.0f%% of tries, a practised player %.0f%%.",
                    rating.difficulty(),
                    rating.label(),
                    100 * rating.newcomerClears(),
                    100 * rating.practisedClears()));
            lines.add("Suggested medals: silver " + medal(rating.medals().silver()) + ", gold "
                    + medal(rating.medals().gold()) + ".");
        }
        if (solution.nearestFlower().isFinished()) {
            lines.add(pilotLine(solution.nearestFlower()));
        }
        return lines;
    }

    private String pilotLine(Candidate pilot) {
        return "A pilot that only turns towards the nearest flower scores "
                + pilot.result().score()
                + (pilot.result().cleared()
                        ? " and earns " + FieldDescriptor.jsonName(pilot.medal(level))
                        : " and does not clear")
                + ", in its best of " + NearestFlowerPilot.LAUNCHES + " launches.";
    }

    private static String medal(double score) {
        return score == 0 ? "none" : JsonText.number(score);
    }

    private static void addIds(List<String> lines, String title, List<String> ids) {
        if (!ids.isEmpty()) {
            int more = ids.size() - MAX_LISTED_IDS;
            lines.add(title
                    + String.join(", ", ids.stream().limit(MAX_LISTED_IDS).toList())
                    + (more > 0 ? " and " + more + " more." : "."));
        }
    }
}
