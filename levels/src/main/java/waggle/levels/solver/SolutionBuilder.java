package waggle.levels.solver;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.model.Flower;
import waggle.levels.model.LevelObject;

/**
 * Adds the details that take more flying, such as the rating, to a search's best flight. It can build a solution at any
 * moment from the details that it has so far.
 */
final class SolutionBuilder {
    private final CompiledLevel compiled;
    private final RoundScheduler scheduler;
    private final BooleanSupplier stopped;
    private final PlayerSimulation simulation;
    private final List<Candidate> routes;
    private final Candidate best;
    private volatile List<String> missedFlowers = List.of();
    private volatile List<String> unreachedFlowers = List.of();
    private volatile Candidate nearestFlower;
    private volatile @Nullable DifficultyRating rating;

    SolutionBuilder(CompiledLevel compiled, RoundScheduler scheduler, Executor pool, BooleanSupplier stopped) {
        this.compiled = compiled;
        this.scheduler = scheduler;
        this.stopped = stopped;
        simulation = new PlayerSimulation(compiled, pool, stopped);
        routes = scheduler.routes();
        Candidate first = routes.get(0);
        best = new Candidate(
                LevelFingerprint.withFingerprint(
                        first.replay(), compiled.level(), first.result().score()),
                first.result());
        nearestFlower = Candidate.unflown(compiled);
    }

    void addDetails() {
        Flight flight = Candidate.flyUntil(compiled, best.replay(), stopped);
        if (flight.isOver()) {
            missedFlowers = flowers(object -> !flight.hasVisited(object));
            unreachedFlowers = flowers(
                    object -> !best.result().cleared() && !flight.hasVisited(object) && !scheduler.hasReached(object));
        }
        nearestFlower = simulation.nearestFlower();
        rating = simulation.rate(routes);
    }

    Solution build() {
        return new Solution(best, missedFlowers, unreachedFlowers, rating, nearestFlower, scheduler.finished());
    }

    private List<String> flowers(IntPredicate wanted) {
        List<LevelObject> objects = compiled.level().objects();
        return IntStream.range(0, objects.size())
                .filter(object -> objects.get(object) instanceof Flower && wanted.test(object))
                .mapToObj(object -> objects.get(object).id())
                .toList();
    }
}
