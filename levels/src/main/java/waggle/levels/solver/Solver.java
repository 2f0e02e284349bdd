package waggle.levels.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import waggle.levels.concurrent.DaemonThreads;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** One search of one level. {@link #run} blocks; {@link #cancel} may be called from any thread. */
public final class Solver {
    private static final long REPORT_MILLIS = 50;

    private final Level level;
    private final SearchOptions options;
    private volatile boolean cancelled;
    private volatile boolean aborted;
    private volatile boolean timeIsUp;
    private volatile boolean abandoned;
    private final Duration alreadySpent;

    public Solver(Level level, SearchOptions options) {
        this(level, options, Duration.ZERO);
    }

    /** {@code alreadySpent}, such as the time to read the level, is taken from the rating's time and not the search's. */
    public Solver(Level level, SearchOptions options, Duration alreadySpent) {
        this.level = level;
        this.options = options;
        this.alreadySpent = alreadySpent;
    }

    public static Solution solve(Level level, SearchOptions options) {
        return new Solver(level, options).run(progress -> {});
    }

    /** Ends the search soon; {@link #run} then returns the best so far. Interrupting its thread does the same. */
    public void cancel() {
        cancelled = true;
    }

    /** Runs the search, and reports progress to the listener about twenty times a second, on the calling thread. */
    public Solution run(Consumer<SearchProgress> listener) {
        return search(List.of(), listener, this::toSolution);
    }

    /**
     * Like {@link #run}, but for an editor: the search starts from known flights, such as the last proof, and suggests
     * a goal. The result is empty after {@link #abort}.
     *
     * @param known flights to start from; the first is repaired if it no longer clears the level
     * @param tries how many times simulated players of each skill fly; fewer tries are quicker but less precise
     */
    public Optional<Assessment> assess(List<Replay> known, int tries, Consumer<SearchProgress> listener) {
        return search(known, listener, (compiled, scheduler, pool, timing) -> {
            var simulation = new PlayerSimulation(compiled, pool, () -> aborted || timing.isRatingOver(), tries);
            return aborted
                    ? Optional.<Assessment>empty()
                    : Optional.of(Assessment.of(level, scheduler.routes(), scheduler::hasReached, simulation))
                            .filter(done -> !aborted);
        });
    }

    /** Like {@link #cancel}, but also skips the rating. Use it when the result is no longer wanted. */
    public void abort() {
        aborted = true;
        cancel();
    }

    private interface ResultBuilder<T> {
        T build(CompiledLevel compiled, RoundScheduler scheduler, ExecutorService pool, SearchTiming timing);
    }

    private <T> T search(List<Replay> known, Consumer<SearchProgress> listener, ResultBuilder<T> result) {
        var timing = new SearchTiming(options.timeLimit(), alreadySpent);
        CompiledLevel compiled = LevelCompiler.compile(level);
        RoundScheduler scheduler = new RoundScheduler(compiled, options, this::isStopped, () -> abandoned);
        // Half of the heap is left for the level and the caller.
        long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / 2 / BeamSearch.MAX_BYTES);
        int threads = (int) Math.min(affordable, options.threads());
        ExecutorService pool = Executors.newFixedThreadPool(threads, DaemonThreads.named("waggle-solver"));
        try {
            CompletableFuture<LevelAnalysis> analysis = CompletableFuture.supplyAsync(
                    () -> {
                        scheduler.addProof();
                        known.forEach(scheduler::addKnown);
                        var analysed = new LevelAnalysis(compiled, this::isStopped);
                        Replay first = known.isEmpty() ? level.proof() : known.get(0);
                        if (first != null) {
                            scheduler.repair(first, analysed);
                        }
                        return analysed;
                    },
                    pool);
            CompletableFuture<?>[] workers = Stream.generate(() -> analysis.thenAcceptAsync(scheduler::work, pool))
                    .limit(threads)
                    .toArray(CompletableFuture<?>[]::new);
            await(CompletableFuture.allOf(workers), () -> {
                report(scheduler, timing, listener);
                if (isStopped()) {
                    timing.endSearch();
                }
                return timing.isWaitForWorkersOver();
            });
            abandoned = true;
            timing.endSearch();
            listener.accept(new SearchProgress(1, scheduler.finished(), scheduler.bestSoFar()));
            return result.build(compiled, scheduler, pool, timing);
        } finally {
            // This stops the workers even if the listener threw an exception.
            cancel();
            abandoned = true;
            pool.shutdown();
        }
    }

    private Solution toSolution(
            CompiledLevel compiled, RoundScheduler scheduler, ExecutorService pool, SearchTiming timing) {
        BooleanSupplier limited = () -> options.timeLimit() != null || cancelled;
        var solution =
                new SolutionBuilder(compiled, scheduler, pool, () -> limited.getAsBoolean() && timing.isRatingOver());
        await(
                CompletableFuture.runAsync(
                        solution::addDetails,
                        work -> DaemonThreads.create("waggle-solver-details", work)
                                .start()),
                () -> limited.getAsBoolean() && timing.isWaitForRatingOver());
        return solution.build();
    }

    /**
     * Waits for the work, and polls {@code givesUp} about twenty times a second. Giving up does not interrupt the work,
     * which has to stop by itself.
     */
    private void await(CompletableFuture<Void> work, BooleanSupplier givesUp) {
        boolean interrupted = false;
        for (boolean done = false; !done; ) {
            try {
                if (!givesUp.getAsBoolean()) {
                    work.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
                }
                done = true;
            } catch (TimeoutException e) {
                // Time for the next report.
            } catch (InterruptedException e) {
                interrupted = true;
                cancel();
            } catch (ExecutionException e) {
                throw new IllegalStateException("The search failed", e.getCause());
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(RoundScheduler scheduler, SearchTiming timing, Consumer<SearchProgress> listener) {
        double timeShare = timing.searchShare();
        timeIsUp = timeShare >= 1;
        double share = Math.max(timeShare, (double) scheduler.finished() / options.effort());
        listener.accept(new SearchProgress(Math.min(1, share), scheduler.finished(), scheduler.bestSoFar()));
    }

    private boolean isStopped() {
        return cancelled || timeIsUp;
    }
}
