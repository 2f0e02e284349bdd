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

/**
 * One round of the search. Many flights advance together; at each decision every one splits into left, straight and
 * right, and the most promising go on, spread over the board so that a detour is not crowded out.
 */
final class BeamSearch {
    /** Ten changes of steering a second. */
    static final int SHORTEST_HOLD = Flight.TICKS_PER_SECOND / 10;
    /** The memory that a beam may fill. */
    static final long BYTES = 16 << 20;

    private static final int[] HOLDS = {SHORTEST_HOLD, 14, 16, 19, 23};
    private static final int LAUNCHES_PER_PLACE = 3;
    private static final int DECISIONS_PER_GLIDE = 8;

    private final LevelAnalysis analysis;
    private final Random random;
    private final BooleanSupplier stopped;
    private final Consumer<Candidate> finds;
    private final BitSet reached;
    private final int width;
    private final int hold;
    private final SearchHeuristic heuristic;
    private final BeamSelector selector;
    private final ArrayDeque<SearchNode> spare = new ArrayDeque<>();
    private double bestMerit = Double.NEGATIVE_INFINITY;
    private boolean cleared;
    private long bytesInUse;

    /** Tells {@code finds} of each ended flight that may be the best, and marks the rewards met in {@code reached}. */
    BeamSearch(
            LevelAnalysis analysis,
            SearchHeuristic heuristic,
            int width,
            Random random,
            BooleanSupplier stopped,
            BitSet reached,
            Consumer<Candidate> finds) {
        this.analysis = analysis;
        this.width = width;
        this.random = random;
        this.stopped = stopped;
        this.reached = reached;
        this.finds = finds;
        hold = HOLDS[random.nextInt(HOLDS.length)];
        this.heuristic = heuristic;
        selector = new BeamSelector(width, random);
    }

    void run() {
        launch();
        boolean steers = analysis.compiled.level().physics().turnRate() > 0;
        List<SearchNode> beam = new ArrayList<>();
        for (int decision = 0; !stopped.getAsBoolean(); decision++) {
            beam.clear();
            selector.choose(steers ? width : LAUNCHES_PER_PLACE * width, beam, spare);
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
                spare.clear();
            }
        }
    }

    // Half is kept back for the spare branches, and half of the rest for the room that their lists grow into.
    private boolean isFull() {
        return bytesInUse > BYTES / 4;
    }

    private void launch() {
        // Most rounds launch soon, at round numbers, as a person would.
        boolean fine = random.nextInt(4) == 0;
        double wait = Math.min(analysis.longestWait, random.nextInt(3) == 0 ? 60 : 2.5);
        int waits = 1 + (int) (wait * Flight.TICKS_PER_SECOND / SHORTEST_HOLD);
        int angles = fine ? 3600 : 360;
        int powers = fine ? 100 : 20;
        // Speed looks good early on, so some rounds must do without it.
        int mostPower = random.nextInt(3) == 0 ? random.nextInt(powers + 1) : powers;
        for (int i = 0; i < LAUNCHES_PER_PLACE * width && !isFull() && !stopped.getAsBoolean(); i++) {
            double angle = (random.nextInt(angles) * 360L - 180L * angles) / (double) angles;
            double power = Math.min(mostPower, random.nextInt(mostPower + 1 + mostPower / 5)) / (double) powers;
            SearchNode node = take();
            node.start(Launch.of(SHORTEST_HOLD * random.nextInt(waits), angle, power), analysis);
            advance(node, 0);
        }
    }

    private void advance(SearchNode node, int direction) {
        node.fly(direction, hold);
        if (node.flight.isOver()) {
            finish(node);
        } else {
            bytesInUse += 12L * node.flight.visitedCount();
            selector.add(node, heuristic.worth(node));
        }
    }

    /** Lets go of the keys: an answer long before the beam has landed, and often a plainer one. */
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
        double merit = result.outcome() == FlightOutcome.LANDED
                ? Candidate.merit(analysis.compiled.level(), result)
                : result.score() - (double) Integer.MAX_VALUE;
        if (result.cleared() == cleared ? merit >= bestMerit : result.cleared()) {
            cleared = result.cleared();
            bestMerit = merit;
            finds.accept(node.attempt());
        }
        spare.push(node);
    }

    private SearchNode copyOf(SearchNode node) {
        SearchNode copy = take();
        copy.copyFrom(node);
        return copy;
    }

    private SearchNode take() {
        return spare.isEmpty() ? new SearchNode(analysis, reached) : spare.pop();
    }
}
