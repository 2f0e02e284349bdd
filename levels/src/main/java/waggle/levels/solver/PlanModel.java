package waggle.levels.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.model.Barrier;
import waggle.levels.model.Condition;
import waggle.levels.model.Flower;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/**
 * A rough model of the rules, which moves a bee from stop to stop. It cannot know how well a leg will be flown, so each
 * plan uses its own random estimates.
 */
final class PlanModel {
    private static final int ALWAYS = -1;
    private static final int NO_SWITCH = -2;
    // A path this much longer than the straight line leads round an obstacle, so its headings are unknown.
    private static final double WINDING = 1.25;

    private final StopMap map;
    private final Level level;
    private final Map<String, Signal> signals = new HashMap<>();
    /**
     * For each object, the index of the signal that its {@code when} names, or {@link #ALWAYS} or {@link #NO_SWITCH}.
     */
    private final int[] signalOf;

    private final BitSet whileOn = new BitSet();
    private final double[] detours;
    private final double turnCost;
    private final double boostShare;
    private final double[] pointsLeft;
    private int startCell;

    /** A cautious model leaves room for a player's errors. */
    PlanModel(StopMap map, boolean cautious, Random random) {
        this.map = map;
        level = map.level;
        map.signals.forEach(signal -> signals.put(signal.name(), signal));
        signalOf = new int[level.objects().size()];
        for (int object = 0; object < signalOf.length; object++) {
            Condition condition = Condition.of(level.objects().get(object)).orElse(null);
            Signal signal = condition == null ? null : signals.get(condition.signal());
            signalOf[object] = condition == null ? ALWAYS : signal == null ? NO_SWITCH : signal.index();
            whileOn.set(object, condition != null && condition.whileOn());
        }
        double detour = cautious ? random.nextDouble(1, 1.4) : random.nextDouble(0.75, 1.1);
        double spread = random.nextDouble(0.25);
        detours = random.doubles(map.stops.size(), detour * (1 - spread), detour * (1.01 + spread))
                .toArray();
        turnCost = random.nextDouble(0.3, 1.1);
        boostShare = random.nextDouble(0.4, cautious ? 0.7 : 1.1);
        pointsLeft = new double[map.rewardCount];
    }

    /**
     * Converts a real flight to a state of the model, at {@code speed}. A flight that has not moved yet may still be
     * launched in any direction.
     */
    PlanState start(Flight flight, PlanProgress progress, double speed) {
        BitSet visited = new BitSet();
        BitSet broken = new BitSet();
        for (int stop = 0; stop < map.hive; stop++) {
            Stop place = map.stops.get(stop);
            if (stop < map.rewardCount) {
                pointsLeft[stop] = progress.pointsLeft(stop);
                visited.set(stop, pointsLeft[stop] < place.amount() / 10);
            } else if (place.role() == Stop.Role.PASSAGE) {
                place.objects().forEach(object -> broken.set(object, flight.hasVisited(object)));
            } else {
                visited.set(stop, flight.hasVisited(place.object()));
            }
        }
        double[] onUntil = map.signals.stream()
                .mapToDouble(signal -> flight.ticks() * Flight.TICK
                        + flight.compiled().signal(signal.name()).secondsLeft(flight))
                .toArray();
        PlanState state = new PlanState(new Point(flight.x(), flight.y()), visited, broken, onUntil);
        startCell = map.cells.at(flight.x(), flight.y());
        state.dx = flight.ticks() == 0 ? 0 : flight.dx();
        state.dy = flight.ticks() == 0 ? 0 : flight.dy();
        state.range = map.rangeAt(speed);
        state.seconds = flight.ticks() * Flight.TICK;
        state.points = flight.points();
        state.pollen = flight.compiled().chain().species(flight);
        state.chainCount = flight.compiled().chain().count(flight);
        return state;
    }

    /** Estimates the distance flown from a state directly to a stop, including the turn towards that stop. */
    double way(PlanState from, int to) {
        double distance =
                from.stop == PlanState.START ? map.distanceFromCell(startCell, to) : map.distance(from.stop, to);
        if (distance >= PathDistances.UNREACHABLE) {
            return distance;
        }
        double radius = map.speedFor(from.range)
                / Math.toRadians(Math.max(60, level.physics().turnRate()));
        Stop stop = map.stops.get(to);
        double offX = stop.position().x() - from.position.x();
        double offY = stop.position().y() - from.position.y();
        double straight = Math.sqrt(offX * offX + offY * offY);
        double turn;
        if (to == from.stop) {
            turn = 2 * Math.PI;
        } else if ((from.dx == 0 && from.dy == 0) || isWinding(distance, straight)) {
            turn = from.stop == PlanState.START ? 0 : 1;
        } else if (straight < 1) {
            turn = 0;
        } else {
            double cos = (from.dx * offX + from.dy * offY) / straight;
            boolean insideTurn = straight + stop.reach() < 2 * radius * Math.sqrt(Math.max(0, 1 - cos * cos));
            // This approximates the angle minus its sine, which is the length that a turn adds for each unit of radius.
            turn = Math.PI * (1 - cos) * (1 - cos) / 4 + (insideTurn ? Math.PI : 0);
        }
        return distance * detours[to] + turnCost * radius * turn;
    }

    private boolean isWinding(double distance, double straight) {
        return Math.abs(distance - straight) > (WINDING - 1) * straight + 3 * map.cells.size();
    }

    /** The state after a flight to a stop, or null if the bee would land first or find the stop shut or gone. */
    @Nullable
    PlanState fly(PlanState from, int to, double way) {
        if (way > from.range) {
            return null;
        }
        Stop stop = map.stops.get(to);
        PlanState state = new PlanState(from, to);
        state.range -= way;
        state.flown += way;
        state.seconds += 2 * way / Math.max(1, map.speedFor(from.range) + map.speedFor(state.range));
        state.position = stop.exits().size() == 1 ? stop.exits().get(0) : stop.position();
        double straight = from.position.distanceTo(stop.position());
        if (straight >= 1 && (from.stop == PlanState.START || !isWinding(map.distance(from.stop, to), straight))) {
            state.dx = (stop.position().x() - from.position.x()) / straight;
            state.dy = (stop.position().y() - from.position.y()) / straight;
        }
        boolean possible =
                switch (stop.role()) {
                    case REWARD -> collect(state);
                    case BOOSTER -> boost(state);
                    case PASSAGE -> pass(state);
                    case SWITCH, HIVE -> true;
                };
        if (possible && stop.role() != Stop.Role.HIVE) {
            touchSwitches(from, state);
        }
        return possible ? state : null;
    }

    /**
     * Whether a stop is only useful on the way to another one. That is a passage, or a switch that would do nothing.
     */
    boolean isThoroughfare(PlanState state, int stop) {
        Stop.Role role = map.stops.get(stop).role();
        return role == Stop.Role.PASSAGE || (role == Stop.Role.SWITCH && !works(state, stop));
    }

    private boolean works(PlanState state, int switchStop) {
        return isPresent(state, map.stops.get(switchStop).object())
                && !(state.visited.get(switchStop) && signalAt(switchStop).mode() == SwitchMode.ONCE);
    }

    private boolean isPresent(PlanState state, int object) {
        int signal = signalOf[object];
        return signal == ALWAYS || (signal != NO_SWITCH && state.isOn(signal)) == whileOn.get(object);
    }

    private boolean collect(PlanState state) {
        Stop stop = map.stops.get(state.stop);
        if (!isPresent(state, stop.object())) {
            return false;
        }
        Flower.Species species = map.species[state.stop];
        boolean chains = species != null && pointsLeft[state.stop] >= (float) stop.amount();
        if (chains) {
            state.chainCount = Math.min(
                    level.chain(),
                    (species == state.pollen ? state.chainCount : 0)
                            + stop.objects().size());
            state.pollen = species;
        }
        state.points += pointsLeft[state.stop] * (chains ? state.chainCount : 1);
        state.visit(state.stop);
        return true;
    }

    private boolean boost(PlanState state) {
        Stop stop = map.stops.get(state.stop);
        state.range = Math.min(map.rangeAt(level.physics().topSpeed()), state.range + boostShare * stop.amount());
        state.required = true;
        return isPresent(state, stop.object());
    }

    private boolean pass(PlanState state) {
        for (int object : map.stops.get(state.stop).objects()) {
            if (!(level.objects().get(object) instanceof Barrier wall)) {
                return isPresent(state, object);
            } else if (isPresent(state, object) && !state.broken.get(object)) {
                Double breaksAt = wall.breaksAt();
                if (breaksAt == null || state.range < map.rangeAt(breaksAt)) {
                    return false;
                }
                state.breakWall(object);
            }
        }
        return true;
    }

    private void touchSwitches(PlanState from, PlanState state) {
        for (int stop : map.switchesAt[state.stop]) {
            boolean stillTouching = from.stop != PlanState.START
                    && from.stop != state.stop
                    && Arrays.binarySearch(map.switchesAt[from.stop], stop) >= 0;
            if (!stillTouching && works(state, stop)) {
                state.required |= stop == state.stop;
                state.visit(stop);
                Signal signal = signalAt(stop);
                double forGood = Double.POSITIVE_INFINITY;
                state.setOnUntil(
                        signal.index(),
                        switch (signal.mode()) {
                            case ONCE ->
                                signal.switches().stream()
                                                .allMatch(object -> map.stopOf[object] >= 0
                                                        && state.visited.get(map.stopOf[object]))
                                        ? forGood
                                        : 0;
                            case TOGGLE -> state.isOn(signal.index()) ? 0 : forGood;
                            case TIMER ->
                                Math.max(
                                        state.onUntil[signal.index()],
                                        state.seconds
                                                + ((SignalSource) map.objectOf(stop)).seconds()
                                                + map.stops.get(stop).reach()
                                                        / Math.max(100, map.speedFor(state.range)));
                        });
            }
        }
    }

    private Signal signalAt(int switchStop) {
        return Objects.requireNonNull(signals.get(((SignalSource) map.objectOf(switchStop)).signal()));
    }
}
