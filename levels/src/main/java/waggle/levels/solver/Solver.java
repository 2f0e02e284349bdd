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
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Flower;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;

/** One search of one level. {@link #run} blocks; {@link #cancel} may be called from any thread. */
public final class Solver {
    private static final long REPORT_MILLIS = 50;
    // How long the rating may go on after the search was cut short.
    private static final long RATING_NANOS = Duration.ofSeconds(2).toNanos();

    private final Level level;
    private final SearchOptions options;
    private volatile boolean cancelled;
    private volatile boolean aborted;
    private volatile boolean timeIsUp;

    public Solver(Level level, SearchOptions options) {
        this.level = level;
        this.options = options;
    }

    public static Solution solve(Level level, SearchOptions options) {
        return new Solver(level, options).run(progress -> {});
    }

    /** Ends the search soon; {@link #run} then returns the best so far. Interrupting its thread does the same. */
    public void cancel() {
        cancelled = true;
    }

    /** Searches, and tells the listener how it stands about twenty times a second, on the calling thread. */
    public Solution run(Consumer<SearchProgress> listener) {
        return search(List.of(), listener, this::toSolution);
    }

    /**
     * As {@link #run}, for an editor: starts from flights that are known, such as the last proof, and suggests a goal.
     * Empty after {@link #abort}.
     *
     * @param known the first one is repaired if it no longer clears the level
     * @param tries how many times simulated players of each skill fly; fewer is quicker and rougher
     */
    public Optional<Assessment> assess(List<Replay> known, int tries, Consumer<SearchProgress> listener) {
        return search(known, listener, (compiled, scheduler, pool) -> {
            long end = System.nanoTime();
            var simulation = new PlayerSimulation(
                    compiled, pool, () -> aborted || System.nanoTime() - end > RATING_NANOS, tries);
            return aborted
                    ? Optional.<Assessment>empty()
                    : Optional.of(Assessment.of(level, routes(compiled, scheduler), scheduler::hasReached, simulation))
                            .filter(done -> !aborted);
        });
    }

    /** As {@link #cancel}, when the result is no longer wanted, so that no time goes into rating it. */
    public void abort() {
        aborted = true;
        cancel();
    }

    private interface ResultBuilder<T> {
        T build(CompiledLevel compiled, RoundScheduler scheduler, ExecutorService pool);
    }

    private <T> T search(List<Replay> known, Consumer<SearchProgress> listener, ResultBuilder<T> result) {
        long start = System.nanoTime();
        CompiledLevel compiled = LevelCompiler.compile(level);
        RoundScheduler scheduler = new RoundScheduler(compiled, options, this::isStopped);
        known.forEach(scheduler::addKnown);
        // Half of the heap is left to the level and to whoever called.
        long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / 2 / BeamSearch.MAX_BYTES);
        int threads = (int) Math.min(affordable, options.threads());
        ExecutorService pool = Executors.newFixedThreadPool(threads, Solver::worker);
        try {
            CompletableFuture<LevelAnalysis> analysis = CompletableFuture.supplyAsync(
                    () -> {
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
            await(CompletableFuture.allOf(workers), () -> report(scheduler, start, listener));
            listener.accept(new SearchProgress(1, scheduler.finished(), scheduler.bestSoFar()));
            return result.build(compiled, scheduler, pool);
        } finally {
            // Stops the workers, should the listener have thrown.
            cancel();
            pool.shutdown();
        }
    }

    private Solution toSolution(CompiledLevel compiled, RoundScheduler scheduler, ExecutorService pool) {
        List<Candidate> routes = routes(compiled, scheduler);
        Candidate best = routes.get(0);

        long end = System.nanoTime();
        boolean timeLimited = options.timeLimit() != null;
        PlayerSimulation simulation = new PlayerSimulation(
                compiled, pool, () -> (timeLimited || cancelled) && System.nanoTime() - end > RATING_NANOS);
        Candidate nearestFlower = simulation.nearestFlower();
        DifficultyRating rating = simulation.rate(routes);

        ReplayPlayer player = new ReplayPlayer(compiled, best.replay());
        player.finish();
        Flight flight = player.flight();
        return new Solution(
                new Candidate(
                        LevelFingerprint.withFingerprint(
                                best.replay(), level, best.result().score()),
                        best.result()),
                flowers(object -> !flight.hasVisited(object)),
                flowers(object ->
                        !best.result().cleared() && !flight.hasVisited(object) && !scheduler.hasReached(object)),
                rating,
                simulation.heatMap(),
                nearestFlower,
                scheduler.finished());
    }

    /** Best first, and never empty. */
    private static List<Candidate> routes(CompiledLevel compiled, RoundScheduler scheduler) {
        List<Candidate> routes = scheduler.routes();
        return routes.isEmpty() ? List.of(Candidate.fly(compiled, Replay.of(Launch.of(0, 0, 0), List.of()))) : routes;
    }

    private void await(CompletableFuture<Void> work, Runnable report) {
        boolean interrupted = false;
        for (boolean done = false; !done; ) {
            try {
                report.run();
                work.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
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

    private void report(RoundScheduler scheduler, long start, Consumer<SearchProgress> listener) {
        Duration limit = options.timeLimit();
        double timeShare = limit == null ? 0 : (System.nanoTime() - start) / 1e6 / Math.max(1, limit.toMillis());
        timeIsUp = timeShare >= 1;
        double share = Math.max(timeShare, (double) scheduler.finished() / options.effort());
        listener.accept(new SearchProgress(Math.min(1, share), scheduler.finished(), scheduler.bestSoFar()));
    }

    private boolean isStopped() {
        return cancelled || timeIsUp;
    }

    private List<String> flowers(IntPredicate wanted) {
        List<LevelObject> objects = level.objects();
        return IntStream.range(0, objects.size())
                .filter(object -> objects.get(object) instanceof Flower && wanted.test(object))
                .mapToObj(object -> objects.get(object).id())
                .toList();
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(work, "waggle-solver");
        thread.setDaemon(true);
        return thread;
    }
}
