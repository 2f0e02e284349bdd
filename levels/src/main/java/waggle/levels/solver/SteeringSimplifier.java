package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightTrace;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/** Imitates a flight with steering that a person can do. A sketched flight changes its steering too often for that. */
final class SteeringSimplifier {
    private static final int WIDTH = 40;
    private static final int STEP_TICKS = 3;

    /** Two bees are compared by where they would be after flying straight for this long. */
    private static final double LOOK_AHEAD_SECONDS = 0.2;

    /**
     * The cost of a change of steering, in square pixels of error, so that the steering changes only when that helps.
     */
    private static final double CHANGE_COST = 40;

    private record Imitation(Flight flight, List<SteeringChange> steering, double error) {
        int direction() {
            return steering.isEmpty() ? 0 : steering.get(steering.size() - 1).direction();
        }

        boolean mayChange() {
            return steering.isEmpty()
                    || flight.ticks() - steering.get(steering.size() - 1).tick() >= BeamSearch.MIN_HOLD_TICKS;
        }
    }

    private SteeringSimplifier() {}

    /**
     * Finds the flight that stays nearest to the original, by a beam search. A flight that a person can already steer
     * is returned unchanged.
     */
    static Replay simplify(CompiledLevel compiled, Replay original, BooleanSupplier stopped) {
        if (LocalSearch.isHumanlySteered(original.steer())) {
            return original;
        }
        List<FlightTrace.Sample> route = FlightTrace.of(compiled, original).samples();
        int lastChange = original.steer().get(original.steer().size() - 1).tick();
        int end = Math.min(route.size() - 1, lastChange + Flight.TICKS_PER_SECOND);
        List<Imitation> beam = List.of(new Imitation(Flight.launch(compiled, original.launch()), List.of(), 0));
        for (int tick = STEP_TICKS; tick <= end && !stopped.getAsBoolean(); tick += STEP_TICKS) {
            List<Imitation> next = new ArrayList<>();
            for (Imitation imitation : beam) {
                for (int direction = -1; direction <= 1; direction++) {
                    if (direction == imitation.direction() || imitation.mayChange()) {
                        next.add(step(imitation, direction, route.get(tick)));
                    }
                }
            }
            next.sort(Comparator.comparingDouble(Imitation::error));
            beam = next.subList(0, Math.min(WIDTH, next.size()));
        }
        return beam.stream()
                .map(imitation -> Candidate.fly(compiled, Replay.of(original.launch(), imitation.steering())))
                .max(Candidate.ranking(compiled.level()))
                .orElseThrow()
                .replay();
    }

    private static Imitation step(Imitation from, int direction, FlightTrace.Sample wanted) {
        Flight flight = from.flight().copy();
        List<SteeringChange> steering = from.steering();
        double error = from.error();
        if (direction != from.direction()) {
            steering = new ArrayList<>(steering);
            steering.add(new SteeringChange(flight.ticks(), direction));
            error += CHANGE_COST;
        }
        for (int i = 0; i < STEP_TICKS; i++) {
            flight.step(direction);
        }
        double lead = wanted.speed() * LOOK_AHEAD_SECONDS;
        double offX = flight.x() - wanted.x() + lead * (flight.dx() - wanted.dx());
        double offY = flight.y() - wanted.y() + lead * (flight.dy() - wanted.dy());
        return new Imitation(flight, steering, error + offX * offX + offY * offY);
    }
}
