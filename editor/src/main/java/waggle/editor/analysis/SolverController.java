package waggle.editor.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.Medals;
import waggle.levels.model.Replay;
import waggle.levels.solver.Candidate;
import waggle.levels.solver.DifficultyRating;
import waggle.levels.solver.HeatMap;
import waggle.levels.solver.SearchOptions;
import waggle.levels.solver.SearchProgress;
import waggle.levels.solver.Solution;
import waggle.levels.solver.Solver;

/** Runs the solver in the background, previews its best flight so far, and keeps its result until that is dismissed. */
public final class SolverController {
    public static final SearchOptions QUICK = SearchOptions.within(Duration.ofSeconds(6));
    public static final SearchOptions THOROUGH = SearchOptions.within(Duration.ofSeconds(60));

    private final Document document;
    private final FlightPreview flightPreview;
    private final EditorExecutors executors;
    private final ChangeNotifier changed = new ChangeNotifier();
    private @Nullable Solver running;
    private @Nullable SearchProgress progress;
    private @Nullable Solution solution;
    private @Nullable DifficultyRating rating;
    private @Nullable Level searched;
    private boolean resultPending;
    private boolean heatMapShown;

    public SolverController(Document document, FlightPreview flightPreview, EditorExecutors executors) {
        this.document = document;
        this.flightPreview = flightPreview;
        this.executors = executors;
        document.loaded().listen(this::reset);
        document.committedChanged().listen(() -> {
            if (searched != null && !searchInput(document.committed()).equals(searched)) {
                reset();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public boolean isRunning() {
        return running != null;
    }

    /** Whether there is a result that the user has neither accepted nor dismissed. */
    public boolean hasPendingResult() {
        return resultPending;
    }

    public boolean isSolved() {
        return solution != null && solution.solved();
    }

    public double progressFraction() {
        return progress == null ? 0 : progress.share();
    }

    public boolean showsHeatMap() {
        return heatMapShown && (solution != null || running != null);
    }

    /** The heat map comes from a search, so this starts one if the current level has none. */
    public void toggleHeatMap() {
        heatMapShown = !showsHeatMap();
        if (heatMapShown && solution == null && running == null) {
            start(QUICK);
        }
        changed.fire();
    }

    /** The last search's heat map, if it is switched on and the level has not changed since. */
    public Optional<HeatMap> heatMap() {
        return Optional.ofNullable(solution).filter(any -> heatMapShown).map(Solution::heatMap);
    }

    public Optional<Medals> suggestedMedals() {
        return rating().map(DifficultyRating::medals).filter(medals -> medals.gold() > 0 || medals.silver() > 0);
    }

    /** The flowers that no flight of a failed search touched. */
    public List<String> unreachedFlowers() {
        return solution == null ? List.of() : solution.unreachedFlowers();
    }

    public void start(SearchOptions options) {
        reset();
        Level level = document.committed();
        Solver solver = new Solver(level, options);
        searched = searchInput(level);
        running = solver;
        changed.fire();
        executors.background().execute(() -> {
            try {
                Solution found = solver.run(step -> postIfCurrent(solver, () -> onProgress(step)));
                // A search that timed out has not rated its flight.
                DifficultyRating rated = found.solved() && found.rating() == null
                        ? DifficultyRating.of(level, found.best().replay()).orElse(null)
                        : found.rating();
                postIfCurrent(solver, () -> finish(found, rated));
            } finally {
                postIfCurrent(solver, this::reset);
            }
        });
    }

    /** Ends the search early; its best flight so far is still offered. */
    public void stop() {
        if (running != null) {
            running.cancel();
        }
    }

    /** Keeps the solver's flight as the proof, with the suggested medals or without. */
    public void accept(boolean withMedals) {
        Replay best = Objects.requireNonNull(solution).best().replay();
        Level proven = document.level().withProof(best);
        Medals medals = suggestedMedals()
                .filter(suggested -> withMedals)
                .map(suggested -> JsonRecord.with(
                        proven.medals(), Map.of("silver", suggested.silver(), "gold", suggested.gold())))
                .orElse(proven.medals());
        document.edit(withMedals ? "Keep proof and medals" : "Keep proof", proven.with("medals", medals));
        flightPreview.show(best, FlightPreview.FlightSource.PROOF);
        dismiss();
    }

    public void dismiss() {
        resultPending = false;
        changed.fire();
    }

    /** The search's progress or result, as text. */
    public String summary() {
        if (solution == null) {
            Candidate best = progress == null ? null : progress.best();
            return best == null ? "Solving…" : "Solving… The best flight so far " + resultText(best) + ".";
        } else if (!solution.solved()) {
            String never = unreachedFlowers().isEmpty()
                    ? ""
                    : " No flight reached "
                            + FlightResultText.count(unreachedFlowers().size(), "flower") + ".";
            return "No solution found. The best attempt " + resultText(solution.best()) + "." + never;
        }
        return "Solved with " + FlightResultText.count(solution.best().result().score(), "point") + "."
                + rating().map(rating -> " Difficulty: %s (%d of 100).".formatted(rating.label(), rating.difficulty()))
                        .orElse("")
                + suggestedMedals()
                        .map(medals -> " Suggested: silver %.0f, gold %.0f.".formatted(medals.silver(), medals.gold()))
                        .orElse("");
    }

    private Optional<DifficultyRating> rating() {
        return Optional.ofNullable(rating);
    }

    private String resultText(Candidate candidate) {
        return FlightResultText.of(document.level(), candidate.result());
    }

    /** Runs an update on the UI thread, unless its search has been replaced or reset. */
    private void postIfCurrent(Solver from, Runnable update) {
        executors.foreground().execute(() -> {
            if (from.equals(running)) {
                update.run();
            }
        });
    }

    private void onProgress(SearchProgress step) {
        Candidate best = step.best();
        if (best != null && (progress == null || !best.equals(progress.best()))) {
            flightPreview.show(best.replay(), FlightPreview.FlightSource.SOLVED);
        }
        progress = step;
        changed.fire();
    }

    private void finish(Solution found, @Nullable DifficultyRating rated) {
        rating = rated;
        running = null;
        solution = found;
        resultPending = true;
        flightPreview.show(found.best().replay(), FlightPreview.FlightSource.SOLVED);
        changed.fire();
    }

    private void reset() {
        stop();
        running = null;
        progress = null;
        solution = null;
        rating = null;
        searched = null;
        dismiss();
    }

    /** The level without the fields that do not affect a search. */
    private static Level searchInput(Level level) {
        return JsonRecord.with(
                level.withProof(null), Map.of("medals", Medals.of(0, 0), "name", "", "author", "", "hint", ""));
    }
}
