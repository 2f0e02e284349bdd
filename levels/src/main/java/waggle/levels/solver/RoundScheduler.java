package waggle.levels.solver;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightTrace;
import waggle.levels.model.Replay;

/**
 * Hands out rounds to threads and gathers what they find. A round depends only on the seed and its own number, so it
 * does not matter which thread runs it, or when.
 */
final class RoundScheduler {
    private static final int FIRST_WIDTH = 40;
    private static final int ROUNDS_PER_WIDTH = 6;
    private static final int DOUBLINGS = 6;
    // This many rounds run even after a perfect flight, because the rating needs several routes to choose from.
    private static final int MIN_ROUNDS = 18;
    private static final int CAUTIOUS_EVERY = 4;
    // Some rounds use no plan, so that they can find routes that the planner's model does not cover.
    private static final int UNPLANNED_EVERY = 5;
    private static final int REPLANS = 2;
    private static final int BEST_ROUTES = 8;

    /** The shares of a known flight's steering that are kept when searching on from it. */
    private static final double[] KEPT_SHARES = {0.75, 0.4, 0};

    private final CompiledLevel compiled;
    private final long seed;
    private final BooleanSupplier stopped;
    /** Becomes true a little after {@link #stopped}, when the search no longer waits even for a single flight. */
    private final BooleanSupplier abandoned;

    private final Comparator<Candidate> ranking;
    private final TreeMap<Integer, Candidate> bestByRound = new TreeMap<>();
    private final BitSet reached = new BitSet();
    private volatile int limit;
    private int nextKnownKey = -2;
    private int started;
    private int finished;
    private @Nullable Candidate best;

    RoundScheduler(CompiledLevel compiled, SearchOptions options, BooleanSupplier stopped, BooleanSupplier abandoned) {
        this.abandoned = abandoned;
        this.compiled = compiled;
        this.stopped = stopped;
        seed = options.seed();
        limit = options.effort();
        ranking = Candidate.ranking(compiled.level());
    }

    /** Adds the level's own proof as a candidate, if a person could steer it. Call this before the search. */
    void addProof() {
        Replay proof = compiled.level().proof();
        if (proof != null && LocalSearch.isHumanlySteered(proof.steer())) {
            offer(-1, Candidate.fly(compiled, proof, abandoned));
        }
    }

    /** Adds a flight from elsewhere as a candidate, even if no person could steer it. Call this before the search. */
    void addKnown(Replay replay) {
        FlightTrace trace = FlightTrace.of(compiled, replay);
        trace.events().stream().filter(event -> event.object() >= 0).forEach(event -> reached.set(event.object()));
        offer(nextKnownKey--, new Candidate(replay, trace.result()));
    }

    /**
     * Repairs a known flight that no longer clears the level or that steers too fast for a person. It searches onwards
     * from the flight several times, and keeps less of its steering each time. Call this before {@link #work}.
     */
    void repair(Replay known, LevelAnalysis analysis) {
        if (LocalSearch.isHumanlySteered(known.steer())
                && Candidate.fly(compiled, known, abandoned).result().cleared()) {
            return;
        }
        Replay start = SteeringSimplifier.simplify(compiled, known, stopped);
        Random random = new Random(seed);
        offer(
                nextKnownKey--,
                new LocalSearch(compiled, random)
                        .improve(Candidate.fly(compiled, start, abandoned), FIRST_WIDTH, stopped));
        for (double share : KEPT_SHARES) {
            int key = nextKnownKey--;
            BitSet met = new BitSet();
            new BeamSearch(
                            analysis,
                            new SearchHeuristic(analysis, false, true, random),
                            FIRST_WIDTH,
                            random,
                            stopped,
                            met,
                            candidate -> offer(key, candidate))
                    .runFrom(start, (int) (share * start.steer().size()));
            markReached(met);
        }
    }

    private synchronized void markReached(BitSet met) {
        reached.or(met);
    }

    /** Runs rounds until none is left. Any number of threads may call this. */
    void work(LevelAnalysis analysis) {
        for (int round = next(); round >= 0; round = next()) {
            run(round, analysis);
        }
        if (bestSoFar() == null) {
            // The search was stopped before any flight had ended.
            offer(-1, Candidate.fly(compiled, Candidate.PLAINEST, abandoned));
        }
    }

    private void run(int round, LevelAnalysis analysis) {
        Random random = new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + round).nextLong());
        int width = FIRST_WIDTH << doublings(round);
        BooleanSupplier over = () -> stopped.getAsBoolean() || round >= limit;
        BitSet met = new BitSet();
        boolean cautious = round < MIN_ROUNDS && round % CAUTIOUS_EVERY == CAUTIOUS_EVERY - 1;
        Function<Boolean, BeamSearch> search = plans -> new BeamSearch(
                analysis,
                new SearchHeuristic(analysis, cautious, plans, random),
                width,
                random,
                over,
                met,
                candidate -> offer(round, candidate));
        search.apply(round % UNPLANNED_EVERY != UNPLANNED_EVERY - 1).run();
        // A plan rests on estimates, so the round plans again from points along the flight that it really flew.
        for (int i = 0; i < REPLANS && analysis.stopMap != null; i++) {
            Candidate flown = bestOf(round);
            if (flown != null && !analysis.isPerfect(flown.result())) {
                double share = (i + random.nextDouble()) / REPLANS * 0.8 + 0.1;
                search.apply(random.nextInt(UNPLANNED_EVERY) > 0).runFrom(flown.replay(), (int)
                        (share * flown.replay().steer().size()));
            }
        }
        Candidate found = bestOf(round);
        if (found != null) {
            found = new LocalSearch(compiled, random).improve(found, 40 + width / 2, over);
            offer(round, found);
        }
        finish(round, met, found != null && analysis.isPerfect(found.result()));
    }

    // Once the beam is at its widest, the widths cycle, because trying more heuristics helps more than a still wider
    // beam.
    private static int doublings(int round) {
        int stage = round / ROUNDS_PER_WIDTH;
        return stage <= DOUBLINGS - 2 ? stage : DOUBLINGS - round % 4;
    }

    private synchronized int next() {
        return started < limit && !stopped.getAsBoolean() ? started++ : -1;
    }

    private synchronized @Nullable Candidate bestOf(int round) {
        return bestByRound.get(round);
    }

    private synchronized void offer(int round, Candidate candidate) {
        bestByRound.merge(round, candidate, (old, found) -> ranking.compare(found, old) > 0 ? found : old);
        if (best == null || ranking.compare(candidate, best) > 0) {
            best = candidate;
        }
    }

    private synchronized void finish(int round, BitSet met, boolean perfect) {
        markReached(met);
        finished += stopped.getAsBoolean() ? 0 : 1;
        if (perfect) {
            limit = Math.min(limit, Math.max(MIN_ROUNDS, round + 1));
        }
    }

    synchronized int finished() {
        return Math.min(finished, limit);
    }

    synchronized @Nullable Candidate bestSoFar() {
        return best;
    }

    synchronized boolean hasReached(int object) {
        return reached.get(object);
    }

    /**
     * Returns the best flights, best first, followed by those of the first rounds, which are often simpler. The list is
     * never empty.
     */
    synchronized List<Candidate> routes() {
        if (best == null) {
            return List.of(Candidate.unflown(compiled));
        }
        // Rounds past the limit ran only because a thread was free, and must not count.
        Stream<Candidate> top = bestByRound.headMap(limit).values().stream()
                .sorted(ranking.reversed())
                .limit(BEST_ROUTES);
        return Stream.concat(top, bestByRound.headMap(Math.min(limit, MIN_ROUNDS)).values().stream())
                .distinct()
                .toList();
    }
}
