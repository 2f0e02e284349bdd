package waggle.levels.solver;

/** Where simulated people's flights go and where they are stung, in square cells from the board's top left. */
public final class HeatMap {
    private final CellGrid cells;
    private final float[] visits;
    private final float[] stings;

    HeatMap(CellGrid cells, float[] visits, float[] stings) {
        this.cells = cells;
        this.visits = visits;
        this.stings = stings;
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

    /** The distance flown in a cell, scaled so that the busiest cell has 1. */
    public double visits(int column, int row) {
        return visits[row * columns() + column];
    }

    /** The health lost in a cell, scaled so that the worst cell has 1. */
    public double stings(int column, int row) {
        return stings[row * columns() + column];
    }
}
