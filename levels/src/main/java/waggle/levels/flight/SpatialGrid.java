package waggle.levels.flight;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Level;

/**
 * A grid of square cells. Each lists the rules that a bee in it can reach in one tick, so a tick reads only one cell.
 */
final class SpatialGrid implements RuleIndex {
    private static final int FINEST_CELL = 128;
    // Past this many cell visits the grid is rebuilt with larger cells, so huge or long objects cannot fill the heap.
    private static final int MAX_VISITS = 4_000_000;
    private static final Rule[] NO_RULES = {};

    private final double cellSize;
    private final double perPixel;
    private final int columns;
    private final int rows;
    private final Rule[][] cells;

    private SpatialGrid(Level level, double cellSize) {
        this.cellSize = cellSize;
        perPixel = 1 / cellSize;
        columns = (int) (level.width() * perPixel) + 1;
        rows = (int) (level.height() * perPixel) + 1;
        cells = new Rule[columns * rows][];
        Arrays.fill(cells, NO_RULES);
    }

    /** Indexes rules for a bee that can meet whatever is within {@code reach} of where its tick starts. */
    static SpatialGrid of(Level level, List<Rule> rules, double reach) {
        return of(level, rules, reach, FINEST_CELL, Rule::cover);
    }

    /** {@code cover} reports each rule's area. */
    static SpatialGrid of(
            Level level, List<Rule> rules, double reach, double finestCell, BiConsumer<Rule, AreaCollector> cover) {
        for (double cellSize = finestCell; ; cellSize *= 2) {
            SpatialGrid grid = new SpatialGrid(level, cellSize);
            if (grid.new CellFiller(reach).fill(rules, cover)) {
                return grid;
            }
        }
    }

    @Override
    public Rule[] near(double x, double y) {
        return cells[row(y) * columns + column(x)];
    }

    @Override
    public boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2) {
        for (int row = row(Math.min(y1, y2)); row <= row(Math.max(y1, y2)); row++) {
            for (int column = column(Math.min(x1, x2)); column <= column(Math.max(x1, x2)); column++) {
                if (RuleIndex.anyBlocksSight(cells[row * columns + column], flight, x1, y1, x2, y2)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) (x * perPixel)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) (y * perPixel)));
    }

    /** This avoids Arrays.copyOf, which creates an object array by reflection until the optimising JIT compiles it. */
    private static Rule[] resized(Rule[] rules, int length) {
        var copy = new Rule[length];
        System.arraycopy(rules, 0, copy, 0, Math.min(length, rules.length));
        return copy;
    }

    private final class CellFiller implements AreaCollector {
        private final double reach;
        private final int[] sizes = new int[cells.length];
        private @Nullable Rule rule;
        private long visits;

        CellFiller(double reach) {
            this.reach = reach;
        }

        boolean fill(List<Rule> rules, BiConsumer<Rule, AreaCollector> cover) {
            for (Rule next : rules) {
                rule = next;
                cover.accept(next, this);
                if (isOverBudget()) {
                    return false;
                }
            }
            for (int cell = 0; cell < cells.length; cell++) {
                if (cells[cell].length > sizes[cell]) {
                    cells[cell] = resized(cells[cell], sizes[cell]);
                }
            }
            return true;
        }

        @Override
        public void line(double x1, double y1, double x2, double y2, double radius) {
            double margin = radius + reach;
            // The line is added in short pieces, because a long diagonal would otherwise claim its whole bounding box.
            double longest = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
            int segments = cells.length == 1 ? 1 : 1 + (int) (longest / Math.max(cellSize, margin));
            double dx = (x2 - x1) / segments;
            double dy = (y2 - y1) / segments;
            for (int i = 0; i < segments && !isOverBudget(); i++) {
                box(x1 + dx * (i + 0.5), y1 + dy * (i + 0.5), Math.abs(dx) / 2 + margin, Math.abs(dy) / 2 + margin);
            }
        }

        private void box(double x, double y, double halfWidth, double halfHeight) {
            int left = column(x - halfWidth);
            int right = column(x + halfWidth);
            int bottom = row(y + halfHeight);
            for (int row = row(y - halfHeight); row <= bottom; row++) {
                for (int column = left; column <= right; column++) {
                    add(row * columns + column);
                }
            }
        }

        private void add(int cell) {
            visits++;
            int size = sizes[cell];
            if (size == 0 || cells[cell][size - 1] != rule) {
                if (size == cells[cell].length) {
                    cells[cell] = resized(cells[cell], Math.max(4, 2 * size));
                }
                cells[cell][sizes[cell]++] = rule;
            }
        }

        private boolean isOverBudget() {
            return visits > MAX_VISITS && cells.length > 1;
        }
    }
}
