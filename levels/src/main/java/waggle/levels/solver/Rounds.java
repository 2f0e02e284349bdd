package waggle.levels.solver;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Course;
import waggle.levels.model.Replay;

/**
 * Hands out rounds to threads and gathers what they find. A round depends only on the seed and its own number, so it
 * does not matter which thread runs it, or when.
 */
final class Rounds {
    private static final int FIRST_WIDTH = 40;
    private static final int ROUNDS_PER_WIDTH = 6;
    private static final int DOUBLINGS = 6;
    // Even after a perfect flight: the rating wants several routes to choose from.
    private static final int FEWEST = 18;
    private static final int MODEST_EVERY = 4;
    private static final int BEST_ROUTES = 8;

    private final Course course;
    private final long seed;
    private final BooleanSupplier stopped;
    private final Comparator<Attempt> ranking;
    private final TreeMap<Integer, Attempt> finds = new TreeMap<>();
    private final BitSet reached = new BitSet();
    private volatile int limit;
    private int started;
    private int finished;
    private @Nullable Attempt best;

    Rounds(Course course, SearchOptions options, BooleanSupplier stopped) {
        this.course = course;
        this.stopped = stopped;
        seed = options.seed();
        limit = options.effort();
        ranking = Attempt.ranking(course.level());
        Replay proof = course.level().proof();
        if (proof != null && Polisher.isHumanlySteered(proof.steer())) {
            offer(-1, Attempt.fly(course, proof));
        }
    }

    /** Runs rounds until none is left. Any number of threads may call this. */
    void work(Survey survey) {
        for (int round = next(); round >= 0; round = next()) {
            run(round, survey);
        }
    }

    private void run(int round, Survey survey) {
        Random random = new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + round).nextLong());
        int width = FIRST_WIDTH << doublings(round);
        BooleanSupplier over = () -> stopped.getAsBoolean() || round >= limit;
        BitSet met = new BitSet();
        Outlook outlook = new Outlook(survey, round < FEWEST && round % MODEST_EVERY == MODEST_EVERY - 1, random);
        new Beam(survey, outlook, width, random, over, met, attempt -> offer(round, attempt)).run();
        Attempt found = findOf(round);
        if (found != null) {
            found = new Polisher(course, random).polish(found, 40 + width / 2, over);
            offer(round, found);
        }
        finish(round, met, found != null && survey.isPerfect(found.result()));
    }

    // After the widest, the widths come round again: many different outlooks do more than yet more width.
    private static int doublings(int round) {
        int stage = round / ROUNDS_PER_WIDTH;
        return stage <= DOUBLINGS - 2 ? stage : DOUBLINGS - round % 4;
    }

    private synchronized int next() {
        return started < limit && !stopped.getAsBoolean() ? started++ : -1;
    }

    private synchronized @Nullable Attempt findOf(int round) {
        return finds.get(round);
    }

    private synchronized void offer(int round, Attempt attempt) {
        finds.merge(round, attempt, (old, found) -> ranking.compare(found, old) > 0 ? found : old);
        if (best == null || ranking.compare(attempt, best) > 0) {
            best = attempt;
        }
    }

    private synchronized void finish(int round, BitSet met, boolean perfect) {
        reached.or(met);
        finished += stopped.getAsBoolean() ? 0 : 1;
        if (perfect) {
            limit = Math.min(limit, Math.max(FEWEST, round + 1));
        }
    }

    synchronized int finished() {
        return Math.min(finished, limit);
    }

    synchronized @Nullable Attempt bestSoFar() {
        return best;
    }

    synchronized boolean hasReached(int object) {
        return reached.get(object);
    }

    /** The best flights, best first, then those of the first rounds, which are often plainer. */
    synchronized List<Attempt> routes() {
        // Rounds past the limit ran only because a thread was free, and must not count.
        Stream<Attempt> top = finds.headMap(limit).values().stream()
                .sorted(ranking.reversed())
                .limit(BEST_ROUTES);
        return Stream.concat(top, finds.headMap(Math.min(limit, FEWEST)).values().stream())
                .distinct()
                .toList();
    }
}
