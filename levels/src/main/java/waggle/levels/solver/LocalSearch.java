package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/** Improves a finished flight by small edits, keeping each that scores more, or as much with less steering. */
final class LocalSearch {
    private final CompiledLevel compiled;
    private final Random random;
    private final Comparator<Candidate> ranking;

    LocalSearch(CompiledLevel compiled, Random random) {
        this.compiled = compiled;
        this.random = random;
        ranking = Candidate.ranking(compiled.level());
    }

    /** Whether a person could steer like this. */
    static boolean isHumanlySteered(List<SteeringChange> changes) {
        for (int i = 1; i < changes.size(); i++) {
            if (changes.get(i).tick() - changes.get(i - 1).tick() < BeamSearch.MIN_HOLD_TICKS) {
                return false;
            }
        }
        return changes.isEmpty() || changes.get(0).tick() >= 0;
    }

    Candidate improve(Candidate start, int edits, BooleanSupplier stopped) {
        Candidate best = start;
        for (int i = 0; i < edits && !stopped.getAsBoolean(); i++) {
            Replay edited = edit(best.replay());
            if (isHumanlySteered(edited.steer())) {
                Candidate candidate = Candidate.fly(compiled, edited, stopped);
                boolean inFlight = edited.steer().stream()
                        .allMatch(s -> s.tick() < candidate.result().ticks());
                best = inFlight && ranking.compare(candidate, best) > 0 ? candidate : best;
            }
        }
        return best;
    }

    private Replay edit(Replay replay) {
        List<SteeringChange> changes = new ArrayList<>(replay.steer());
        if (changes.isEmpty() || random.nextInt(6) == 0) {
            return Replay.of(edit(replay.launch()), changes);
        }
        // Late changes are picked more often, because an early edit usually spoils the rest of the flight.
        int from = Math.max(random.nextInt(changes.size()), random.nextInt(changes.size()));
        int to = Math.min(changes.size(), from + 1 + random.nextInt(3));
        switch (random.nextInt(5)) {
            case 0 -> changes.subList(from, changes.size()).clear();
            case 1 -> changes.subList(from, to).clear();
            case 2 -> shift(changes.subList(from, changes.size()));
            default -> shift(changes.subList(from, to));
        }
        for (int i = changes.size() - 1; i >= 0; i--) {
            if (changes.get(i).direction() == (i == 0 ? 0 : changes.get(i - 1).direction())) {
                changes.remove(i);
            }
        }
        return Replay.of(replay.launch(), changes);
    }

    private void shift(List<SteeringChange> changes) {
        int ticks = randomOffset(5);
        changes.replaceAll(change -> new SteeringChange(change.tick() + ticks, change.direction()));
    }

    private Launch edit(Launch launch) {
        int tick = launch.tick();
        double angle = launch.angle();
        double power = launch.power();
        switch (random.nextInt(5)) {
            case 0 -> tick = random.nextBoolean() ? 0 : Math.max(0, tick + BeamSearch.MIN_HOLD_TICKS * randomOffset(4));
            case 1 -> angle = Math.rint(angle) + randomOffset(2);
            case 2 -> angle = (Math.rint(angle * 10) + randomOffset(5)) / 10;
            default -> power = Math.max(0, Math.min(100, Math.rint(power * 100) + randomOffset(6))) / 100;
        }
        return Launch.of(tick, Math.abs(angle) > 360 ? launch.angle() : angle + 0.0, power);
    }

    private int randomOffset(int most) {
        return (1 + random.nextInt(most)) * (random.nextBoolean() ? 1 : -1);
    }
}
