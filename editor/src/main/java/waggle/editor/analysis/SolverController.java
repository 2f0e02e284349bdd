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

/** Runs the solver in the background, shows its best flight as it goes, and holds its answer until that is dismissed. */
public final class SolverController {
    public static final SearchOptions QUICK = SearchOptions.within(Duration.ofSeconds(6));
    public static final SearchOptions THOROUGH = SearchOptions.within(Duration.ofSeconds(60));

    private final Document document;
    private final FlightPreview flight;
    private final EditorExecutors threads;
    private final ChangeNotifier changed = new ChangeNotifier();
    private @Nullable Solver running;
    private @Nullable SearchProgress progress;
    private @Nullable Solution solution;
    private @Nullable DifficultyRating rating;
    private @Nullable Level searched;
    private boolean offered;
    private boolean overlayShown;

    public SolverController(Document document, FlightPreview flight, EditorExecutors threads) {
        this.document = document;
        this.flight = flight;
        this.threads = threads;
        document.loaded().listen(this::forget);
        document.settled().listen(() -> {
            if (searched != null && !unjudged(document.committed()).equals(searched)) {
                forget();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public boolean isRunning() {
        return running != null;
    }

    /** Whether there is an answer that the designer has neither taken nor dismissed. */
    public boolean isOffered() {
        return offered;
    }

    public boolean isSolved() {
        return solution != null && solution.solved();
    }

    public double share() {
        return progress == null ? 0 : progress.share();
    }

    public boolean showsOverlay() {
        return overlayShown && (solution != null || running != null);
    }

    /** The overlay comes from a search, so this starts one if there is none for the level as it is. */
    public void toggleOverlay() {
        overlayShown = !showsOverlay();
        if (overlayShown && solution == null && running == null) {
            start(QUICK);
        }
        changed.fire();
    }

    /** Where the last search's flights went, if that is wanted and the level has not changed since. */
    public Optional<HeatMap> overlay() {
        return Optional.ofNullable(solution).filter(any -> overlayShown).map(Solution::heatMap);
    }

    public Optional<Medals> suggestedMedals() {
        return rating().map(DifficultyRating::medals).filter(medals -> medals.gold() > 0 || medals.silver() > 0);
    }

    /** The flowers that no flight of a failed search touched. */
    public List<String> unreached() {
        return solution == null ? List.of() : solution.unreachedFlowers();
    }

    public void start(SearchOptions options) {
        forget();
        Level level = document.committed();
        Solver solver = new Solver(level, options);
        searched = unjudged(level);
        running = solver;
        changed.fire();
        threads.background().execute(() -> {
            try {
                Solution found = solver.run(step -> report(solver, () -> advance(step)));
                // A search that used up its time has not rated its flight.
                DifficultyRating rated = found.solved() && found.rating() == null
                        ? DifficultyRating.of(level, found.best().replay()).orElse(null)
                        : found.rating();
                report(solver, () -> finish(found, rated));
            } finally {
                report(solver, this::forget);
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
        flight.show(best, FlightPreview.Source.PROOF);
        dismiss();
    }

    public void dismiss() {
        offered = false;
        changed.fire();
    }

    /** How the search stands, or what it found. */
    public String summary() {
        if (solution == null) {
            Candidate best = progress == null ? null : progress.best();
            return best == null ? "Solving…" : "Solving… The best flight so far " + verdict(best) + ".";
        } else if (!solution.solved()) {
            String never = unreached().isEmpty()
                    ? ""
                    : " No flight reached " + FlightResultText.count(unreached().size(), "flower") + ".";
            return "No solution found. The best attempt " + verdict(solution.best()) + "." + never;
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

    private String verdict(Candidate candidate) {
        return FlightResultText.of(document.level(), candidate.result());
    }

    /** A search that has been dropped is not heard any more. */
    private void report(Solver from, Runnable news) {
        threads.foreground().execute(() -> {
            if (from.equals(running)) {
                news.run();
            }
        });
    }

    private void advance(SearchProgress step) {
        Candidate best = step.best();
        if (best != null && (progress == null || !best.equals(progress.best()))) {
            flight.show(best.replay(), FlightPreview.Source.SOLVED);
        }
        progress = step;
        changed.fire();
    }

    private void finish(Solution found, @Nullable DifficultyRating rated) {
        rating = rated;
        running = null;
        solution = found;
        offered = true;
        flight.show(found.best().replay(), FlightPreview.Source.SOLVED);
        changed.fire();
    }

    private void forget() {
        stop();
        running = null;
        progress = null;
        solution = null;
        rating = null;
        searched = null;
        dismiss();
    }

    /** The level without what a search does not depend on. */
    private static Level unjudged(Level level) {
        return JsonRecord.with(
                level.withProof(null), Map.of("medals", Medals.of(0, 0), "name", "", "author", "", "hint", ""));
    }
}
