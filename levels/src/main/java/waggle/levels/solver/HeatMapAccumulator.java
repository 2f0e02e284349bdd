package waggle.levels.solver;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import waggle.levels.flight.Flight;
import waggle.levels.model.Level;

/** Gathers a heat map from many threads. It adds integers, so the order of the additions does not affect the sums. */
final class HeatMapAccumulator {
    private static final int FIXED_POINT_SCALE = 1000;

    private final CellGrid cells;
    private final AtomicLongArray visits;
    private final AtomicLongArray stings;

    HeatMapAccumulator(Level level) {
        cells = CellGrid.over(level, 16, 65_536);
        visits = new AtomicLongArray(cells.count());
        stings = new AtomicLongArray(cells.count());
    }

    void addVisit(double x, double y, double distance) {
        visits.addAndGet(cells.at(x, y), (long) (FIXED_POINT_SCALE * distance));
    }

    void addSting(double x, double y, double damage) {
        stings.addAndGet(cells.at(x, y), (long) (FIXED_POINT_SCALE * Math.min(damage, Flight.FULL_HEALTH)));
    }

    HeatMap map() {
        return new HeatMap(cells, shares(visits), shares(stings));
    }

    private static float[] shares(AtomicLongArray sums) {
        float most = Math.max(
                1, IntStream.range(0, sums.length()).mapToLong(sums::get).max().orElse(0));
        float[] shares = new float[sums.length()];
        for (int cell = 0; cell < shares.length; cell++) {
            shares[cell] = sums.get(cell) / most;
        }
        return shares;
    }
}
