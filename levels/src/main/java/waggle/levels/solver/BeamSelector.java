package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import waggle.levels.flight.Flight;
import waggle.levels.model.Flower;

/**
 * Picks the nodes that stay in the beam. It keeps the best node for each position, heading and speed, and limits how
 * many come from one region.
 */
final class BeamSelector {
    private static final double POSITION_STEP = 20;
    private static final double HEADINGS = 4;
    private static final double SPEED_STEP = 25;
    private static final int TICKS = Flight.TICKS_PER_SECOND / 2;

    private final List<SearchNode> nodes = new ArrayList<>();
    private final List<SearchNode> overQuota = new ArrayList<>();
    // Each entry has a node's worth in its high bits and its index in its low bits, so sorting the longs sorts the
    // nodes.
    private final long[] order;
    // Both tables are indexed by a hash with no collision handling, because a rare collision only drops one node.
    private final boolean[] statesTaken;
    private final short[] regionCounts;
    private final double region;
    private final int regionQuota;

    BeamSelector(int width, Random random) {
        order = new long[3 * width];
        statesTaken = new boolean[Integer.highestOneBit(64 * width)];
        regionCounts = new short[statesTaken.length];
        region = 100 + random.nextInt(160);
        regionQuota = Math.max(2, width / (6 + random.nextInt(30)));
    }

    void add(SearchNode node, double worth) {
        int bits = Float.floatToIntBits((float) -worth);
        int sortable = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
        order[nodes.size()] = ((long) sortable << 32) | nodes.size();
        nodes.add(node);
    }

    /**
     * Moves up to {@code most} of the added nodes into {@code chosen}, best first, and the others into {@code rest}.
     */
    void choose(int most, List<SearchNode> chosen, Collection<SearchNode> rest) {
        Arrays.sort(order, 0, nodes.size());
        Arrays.fill(statesTaken, false);
        Arrays.fill(regionCounts, (short) 0);
        for (int i = 0; i < nodes.size(); i++) {
            SearchNode node = nodes.get((int) order[i]);
            int state = stateOf(node);
            if (chosen.size() == most || (statesTaken[state] && nodes.size() > most)) {
                rest.add(node);
            } else {
                statesTaken[state] = true;
                (regionCounts[regionOf(node)]++ < regionQuota ? chosen : overQuota).add(node);
            }
        }
        for (SearchNode node : overQuota) {
            (chosen.size() < most ? chosen : rest).add(node);
        }
        overQuota.clear();
        nodes.clear();
    }

    private int stateOf(SearchNode node) {
        Flight flight = node.flight;
        long hash = mix(mix(situationOf(node), flight.x() / POSITION_STEP), flight.y() / POSITION_STEP);
        hash = mix(mix(hash, (flight.dx() + 1) * HEADINGS), (flight.dy() + 1) * HEADINGS);
        return slot(mix(mix(hash, flight.speed() / SPEED_STEP), (double) node.launch.tick() / TICKS));
    }

    private int regionOf(SearchNode node) {
        Flight flight = node.flight;
        long hash = mix(mix(situationOf(node), flight.x() / region), flight.y() / region);
        return slot(mix(mix(hash, flight.dx() + 1), flight.dy() + 1));
    }

    /** Hashes the board's state and the pollen, so that bees that differ in these do not compete for a place. */
    private static long situationOf(SearchNode node) {
        Flower.Species pollen = node.flight.compiled().chain().species(node.flight);
        return (pollen == null ? 0 : (long) pollen.name().hashCode() << 32) ^ node.boardState;
    }

    private static long mix(long hash, double value) {
        return (Long.rotateLeft(hash, 23) + (int) value + 1) * 0x9E3779B97F4A7C15L;
    }

    private int slot(long hash) {
        return (int) (hash >>> 40) & (statesTaken.length - 1);
    }
}
