package waggle.editor.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.document.PerTab;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;
import waggle.levels.check.DesignChecks;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.Assessment;
import waggle.levels.solver.HeatMap;
import waggle.levels.solver.SearchOptions;
import waggle.levels.solver.SearchProgress;
import waggle.levels.solver.Solver;

/**
 * Keeps the solver's assessment of the level up to date. After each edit it runs a brief search and then a longer one,
 * and then stops. It changes the level only in {@link #applySuggestion}.
 */
public final class SolverController {
    /** One search, and the number of tries by simulated players that are used to rate its result. */
    public record SearchPass(SearchOptions options, int tries) {}

    /** The search that the action {@code level.solveThoroughly} runs. */
    public static final SearchPass THOROUGH =
            new SearchPass(SearchOptions.within(Duration.ofSeconds(60)).withSeed(2), Assessment.FULL_TRIES);

    /** The searches that follow an edit. They use one thread, which leaves a core free for the window. */
    public static final List<SearchPass> AUTOMATIC = List.of(
            new SearchPass(SearchOptions.within(Duration.ofMillis(400)).withThreads(1), 24),
            new SearchPass(
                    SearchOptions.within(Duration.ofSeconds(3)).withThreads(1).withSeed(1), Assessment.FULL_TRIES));

    /** What the solver has found for one tab's level. */
    private static final class TabSearch {
        @Nullable
        Level level;

        @Nullable
        SearchInput input;

        @Nullable
        Assessment assessment;

        List<String> unreached = List.of();
        int passesDone;
        boolean failed;

        /** The best flight of the last search. It is kept across edits as the next search's starting point. */
        @Nullable
        Replay lastBest;
    }

    private final Document document;
    private final FlightPreview flightPreview;
    private final BackgroundJobs jobs;
    private final BackgroundJobs worker;
    private final Consumer<String> notifier;
    private final List<SearchPass> passes;
    private final PerTab<TabSearch> tabs;
    private final ChangeNotifier changed = new ChangeNotifier();
    private BooleanSupplier mayRun = () -> false;
    private @Nullable Solver running;
    private boolean manual;
    private double progress;

    /** The value of {@link FlightPreview#choices} when the search began. */
    private int choicesAtStart;

    private boolean heatMapShown;

    public SolverController(
            Document document, FlightPreview flightPreview, BackgroundJobs jobs, Consumer<String> notifier) {
        this(document, flightPreview, jobs, notifier, AUTOMATIC);
    }

    /** Runs {@code passes} after each edit, in place of {@link #AUTOMATIC}. */
    SolverController(
            Document document,
            FlightPreview flightPreview,
            BackgroundJobs jobs,
            Consumer<String> notifier,
            List<SearchPass> passes) {
        this.passes = passes;
        this.document = document;
        this.flightPreview = flightPreview;
        this.jobs = jobs;
        this.notifier = notifier;
        worker = jobs.latestOnly();
        tabs = new PerTab<>(document, TabSearch::new);
        document.loaded().listen(() -> {
            abort();
            changed.fire();
        });
        document.changed().listen(this::update);
    }

    public ChangeNotifier changed() {
        return changed;
    }

    /**
     * Searches automatically whenever the condition holds. Call {@link #update} when the condition may have changed.
     */
    public void runWhile(BooleanSupplier condition) {
        mayRun = condition;
        update();
    }

    /** Starts the search that is due, or abandons a search that is out of date or must not run now. */
    public void update() {
        TabSearch tab = tabs.get();
        Level level = document.committed();
        if (!level.equals(tab.level)) {
            tab.level = level;
            SearchInput input = SearchInput.of(level);
            if (!input.equals(tab.input)) {
                abort();
                tab.input = input;
                tab.assessment = null;
                tab.unreached = List.of();
                tab.passesDone = 0;
                tab.failed = false;
                changed.fire();
            }
        }
        if (document.isPreviewing() || !mayRun.getAsBoolean()) {
            if (!manual) {
                abort();
            }
        } else if (running == null && tab.passesDone < passes.size()) {
            start(passes.get(tab.passesDone), false);
        }
    }

    /** Starts a search that the user asked for. It continues during drags, until an edit makes it out of date. */
    public void search(SearchPass pass) {
        abort();
        start(pass, true);
    }

    /** Ends a search that the user asked for; its best flight so far still counts. */
    public void finishEarly() {
        if (running != null) {
            running.cancel();
        }
    }

    /** Abandons any search. */
    public void abort() {
        Solver abandoned = running;
        running = null;
        if (abandoned != null) {
            worker.discardSubmitted();
            abandoned.abort();
            manual = false;
            changed.fire();
        }
    }

    public boolean isRunning() {
        return running != null;
    }

    /** Whether the last search of this level threw an exception. {@link #retry} starts another search. */
    public boolean hasFailed() {
        return tabs.get().failed;
    }

    public void retry() {
        tabs.get().passesDone = 0;
        update();
    }

    /** The progress of a search that the user asked for, from 0 to 1. */
    public OptionalDouble manualProgress() {
        return manual ? OptionalDouble.of(progress) : OptionalDouble.empty();
    }

    /** This is empty after an edit, until the next search has ended. */
    public Optional<Assessment> assessment() {
        return Optional.ofNullable(tabs.get().assessment);
    }

    /** The ids of the rewards that no flight of any search has touched. */
    public List<String> unreachedRewards() {
        TabSearch tab = tabs.get();
        // A brief search that clears the level has not had time to try every part of the board.
        return tab.passesDone < passes.size()
                        && assessment().filter(Assessment::canBeCleared).isPresent()
                ? List.of()
                : tab.unreached;
    }

    public boolean showsHeatMap() {
        return heatMapShown;
    }

    public void toggleHeatMap() {
        heatMapShown = !heatMapShown;
        changed.fire();
    }

    public Optional<HeatMap> heatMap() {
        return assessment().filter(any -> heatMapShown).map(Assessment::heatMap);
    }

    public void showFlight() {
        assessment().ifPresent(found -> flightPreview.show(found.best().replay(), FlightPreview.FlightSource.SOLVED));
    }

    public Optional<Assessment.SuggestedScores> suggestion() {
        return assessment().map(Assessment::suggestion);
    }

    /** Takes the best flight as the proof, with the suggested goal and medals, in one undo step. */
    public void applySuggestion() {
        assessment().filter(found -> found.suggestion() != null).ifPresent(found -> {
            document.edit("Use the solver's proof, goal and medals", found.applyTo(document.committed()));
            flightPreview.show(found.best().replay(), FlightPreview.FlightSource.PROOF);
        });
    }

    /** The assessment in a few words. */
    public String verdict() {
        return assessment()
                .map(found -> {
                    int best = found.best().result().score();
                    if (!found.canBeCleared()) {
                        return "No way found: "
                                + DesignChecks.failureReason(
                                                document.committed(),
                                                found.best().result())
                                        .orElse("");
                    }
                    return "Can be cleared, best " + best
                            + (found.rating() == null
                                    ? ""
                                    : ", " + found.rating().label());
                })
                .orElse(tabs.get().failed ? "The solver failed. Try again" : "Solving…");
    }

    private void start(SearchPass pass, boolean byUser) {
        TabSearch tab = tabs.get();
        Level level = document.committed();
        List<Replay> known = Stream.of(level.proof(), tab.lastBest)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Solver solver = new Solver(level, pass.options());
        running = solver;
        tab.failed = false;
        manual = byUser;
        choicesAtStart = flightPreview.choices();
        progress = 0;
        changed.fire();
        worker.submit(
                () -> solver.assess(known, pass.tries(), step -> {
                    if (byUser) {
                        jobs.onUiThread(() -> onProgress(solver, step));
                    }
                }),
                found -> found.ifPresent(assessment -> onFinished(tab, assessment)),
                failure -> onFailed(tab, failure));
    }

    /** After a failure, the solver does not search until the next edit, or until the user asks it to. */
    private void onFailed(TabSearch tab, JobFailure failure) {
        tab.failed = true;
        tab.passesDone = passes.size();
        running = null;
        manual = false;
        notifier.accept(failure.message("The solver stopped."));
        changed.fire();
    }

    private void onProgress(Solver from, SearchProgress step) {
        if (from.equals(running)) {
            progress = step.share();
            changed.fire();
        }
    }

    private void onFinished(TabSearch tab, Assessment found) {
        Set<String> stillUnreached = Set.copyOf(found.unreachedRewards());
        tab.unreached = tab.assessment == null
                ? found.unreachedRewards()
                : tab.unreached.stream().filter(stillUnreached::contains).toList();
        tab.assessment = found;
        tab.lastBest = found.best().replay();
        tab.passesDone = manual ? passes.size() : tab.passesDone + 1;
        if ((manual && choicesAtStart == flightPreview.choices())
                || (flightPreview.isShown() && flightPreview.source() == FlightPreview.FlightSource.SOLVED)) {
            showFlight();
        }
        running = null;
        manual = false;
        changed.fire();
        update();
    }
}
