package waggle.levels.solver;

import waggle.levels.model.Level;

/** A board cut into squares, numbered row by row. */
record CellGrid(double size, int columns, int rows) {
    // The middle is slightly off centre, so that a wall with round coordinates never runs exactly through it.
    private static final double MIDDLE_X = 0.500_137;
    private static final double MIDDLE_Y = 0.500_291;

    /** Cells of the given size, or larger ones if that would make many more than {@code most}. */
    static CellGrid over(Level level, double finest, int most) {
        double size = Math.max(finest, Math.ceil(Math.sqrt(level.width() * level.height() / most)));
        return new CellGrid(size, (int) Math.ceil(level.width() / size), (int) Math.ceil(level.height() / size));
    }

    int count() {
        return columns * rows;
    }

    int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) (x / size)));
    }

    int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) (y / size)));
    }

    /** The cell at a point, or the nearest one. */
    int at(double x, double y) {
        return row(y) * columns + column(x);
    }

    double x(int cell) {
        return (cell % columns + MIDDLE_X) * size;
    }

    double y(int cell) {
        int row = cell / columns;
        return (row + MIDDLE_Y) * size;
    }
}
