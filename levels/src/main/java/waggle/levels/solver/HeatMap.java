package waggle.levels.solver;

import waggle.levels.flight.Flight;
import waggle.levels.model.Level;

/** Where simulated people's flights go and where they are stung, in square cells from the board's top left. */
public final class HeatMap {
    private final Cells cells;
    private final float[] visits;
    private final float[] stings;
    private float mostVisits;
    private float mostStings;

    HeatMap(Level level) {
        cells = Cells.over(level, 16, 65_536);
        visits = new float[cells.count()];
        stings = new float[cells.count()];
    }

    public double cellSize() {
        return cells.size();
    }

    public int columns() {
        return cells.columns();
    }

    public int rows() {
        return cells.rows();
    }

    /** The distance flown in a cell, from 0 to 1 for the busiest. */
    public double visits(int column, int row) {
        return mostVisits == 0 ? 0 : visits[row * columns() + column] / mostVisits;
    }

    /** The health lost in a cell, from 0 to 1 for the worst. */
    public double stings(int column, int row) {
        return mostStings == 0 ? 0 : stings[row * columns() + column] / mostStings;
    }

    void addVisit(double x, double y, double distance) {
        int cell = cells.at(x, y);
        visits[cell] += (float) distance;
        mostVisits = Math.max(mostVisits, visits[cell]);
    }

    void addSting(double x, double y, double damage) {
        int cell = cells.at(x, y);
        stings[cell] += (float) Math.min(damage, Flight.FULL_HEALTH);
        mostStings = Math.max(mostStings, stings[cell]);
    }
}
