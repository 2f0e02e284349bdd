package waggle.levels.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/**
 * One round of the search. Many flights advance together. At each decision, every flight splits into three that steer
 * left, straight and right, and the most promising are kept. They are picked from all over the board, so that a flight
 * on a detour is not crowded out.
 */
final class BeamSearch {
    /** The shortest time between two changes of steering, which allows ten changes a second. */
    static final int MIN_HOLD_TICKS = Flight.TICKS_PER_SECOND / 10;
    /** The memory that a beam may fill. */
    static final long MAX_BYTES = 16 << 20;

    private static final int[] HOLDS = {MIN_HOLD_TICKS, 14, 16, 19, 23};
    private static final int LAUNCHES_PER_SLOT = 3;
    private static final int DECISIONS_PER_GLIDE = 8;

    private final LevelAnalysis analysis;
    private final Random random;
    private final BooleanSupplier stopped;
    private final Consumer<Candidate> onCandidate;
    private final BitSet reached;
    private final int width;
    private final int hold;
    private final SearchHeuristic heuristic;
    private final BeamSelector selector;
    private final ArrayDeque<SearchNode> pool = new ArrayDeque<>();
    private double bestFitness = Double.NEGATIVE_INFINITY;
    private boolean cleared;
    private long bytesInUse;

    /**
     * The search calls {@code onCandidate} with each finished flight that may be the best, and marks the rewards that
     * its flights touch in {@code reached}.
     */
    BeamSearch(
            LevelAnalysis analysis,
            SearchHeuristic heuristic,
            int width,
            Random random,
            BooleanSupplier stopped,
            BitSet reached,
            Consumer<Candidate> onCandidate) {
        this.analysis = analysis;
        this.width = width;
        this.random = random;
        this.stopped = stopped;
        this.reached = reached;
        this.onCandidate = onCandidate;
        hold = HOLDS[random.nextInt(HOLDS.length)];
        this.heuristic = heuristic;
        selector = new BeamSelector(width, random);
    }

    void run() {
        launch();
        search();
    }

    /** Replays the launch and the first steering changes of a known flight, and searches onwards from there. */
    void runFrom(Replay start, int keptChanges) {
        SearchNode node = obtainNode();
        node.start(start.launch(), analysis);
        int direction = 0;
        for (SteeringChange change : start.steer().subList(0, keptChanges)) {
            node.fly(direction, change.tick() - node.flight.ticks());
            if (node.flight.isOver()) {
                finish(node);
                return;
            }
            direction = change.direction();
        }
        heuristic.prepare(node, node.flight.speed(), width, stopped);
        advance(node, direction);
        search();
    }

    private void search() {
        boolean steers = analysis.compiled.level().physics().turnRate() > 0;
        List<SearchNode> beam = new ArrayList<>();
        for (int decision = 0; !stopped.getAsBoolean(); decision++) {
            beam.clear();
            selector.choose(steers ? width : LAUNCHES_PER_SLOT * width, beam, pool);
            if (beam.isEmpty()) {
                return;
            }
            if (decision % DECISIONS_PER_GLIDE == 0) {
                glide(copyOf(beam.get(0)));
            }
            bytesInUse = 0;
            for (SearchNode node : beam) {
                if (isFull() || stopped.getAsBoolean()) {
                    break;
                }
                if (steers) {
                    advance(copyOf(node), -1);
                    advance(copyOf(node), 1);
                }
                advance(node, 0);
            }
            if (isFull()) {
                pool.clear();
            }
        }
    }

    // Half of the budget is reserved for the pooled nodes, and half of the rest for the spare capacity of the nodes'
    // arrays.
    private boolean isFull() {
        return bytesInUse > MAX_BYTES / 4;
    }

    private void launch() {
        // Most rounds launch early and with round angles and powers, as a person would.
        boolean fine = random.nextInt(4) == 0;
        double wait = Math.min(analysis.longestWait, random.nextInt(3) == 0 ? 60 : 2.5);
        int waits = 1 + (int) (wait * Flight.TICKS_PER_SECOND / MIN_HOLD_TICKS);
        int angles = fine ? 3600 : 360;
        int powers = fine ? 100 : 20;
        // Fast launches look best early in a search, so some rounds cap the power to give slow launches a chance.
        int mostPower = random.nextInt(3) == 0 ? random.nextInt(powers + 1) : powers;
        double mostSpeed = analysis.compiled.level().physics().launchSpeed((double) mostPower / powers);
        for (int i = 0; i < LAUNCHES_PER_SLOT * width && !isFull() && !stopped.getAsBoolean(); i++) {
            double angle = (random.nextInt(angles) * 360L - 180L * angles) / (double) angles;
            double power = Math.min(mostPower, random.nextInt(mostPower + 1 + mostPower / 5)) / (double) powers;
            SearchNode node = obtainNode();
            node.start(Launch.of(MIN_HOLD_TICKS * random.nextInt(waits), angle, power), analysis);
            heuristic.prepare(node, mostSpeed, width, stopped);
            advance(node, 0);
        }
    }

    private void advance(SearchNode node, int direction) {
        node.fly(direction, hold);
        if (node.flight.isOver()) {
            finish(node);
        } else {
            bytesInUse += 12L * node.flight.visitedCount();
            selector.add(node, heuristic.estimate(node));
        }
    }

    /**
     * Flies to the end without steering. That gives a result long before the beam has landed, and often a simpler one.
     */
    private void glide(SearchNode node) {
        while (!node.flight.isOver() && !stopped.getAsBoolean()) {
            node.fly(0, hold);
        }
        if (node.flight.isOver()) {
            finish(node);
        }
    }

    private void finish(SearchNode node) {
        FlightResult result = node.flight.result();
        double fitness = result.outcome() == FlightOutcome.LANDED
                ? Candidate.fitness(analysis.compiled.level(), result)
                : result.score() - (double) Integer.MAX_VALUE;
        if (result.cleared() == cleared ? fitness >= bestFitness : result.cleared()) {
            cleared = result.cleared();
            bestFitness = fitness;
            onCandidate.accept(node.toCandidate());
        }
        pool.push(node);
    }

    private SearchNode copyOf(SearchNode node) {
        SearchNode copy = obtainNode();
        copy.copyFrom(node);
        return copy;
    }

    private SearchNode obtainNode() {
        return pool.isEmpty() ? new SearchNode(analysis, heuristic.newProgress(), reached) : pool.pop();
    }
}
