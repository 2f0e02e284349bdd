package waggle.game.art.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import waggle.levels.model.Bounds;

/** A grid of equal cells that fills a rectangle centred on the origin, so that a pattern can fit a zone of any size. */
public record PatternGrid(double length, double width, int columns, int rows) {
    /** A pattern finer than this many device pixels would be a blur, and slow. */
    private static final double FINEST = 4;

    public interface CellVisitor {
        void at(double x, double y);
    }

    public static PatternGrid fitted(double length, double width, double cellLength, double cellWidth, double unit) {
        return new PatternGrid(
                length, width, Math.max(1, (int) (length / Math.max(cellLength, FINEST / unit))), Math.max(1, (int)
                        (width / Math.max(cellWidth, FINEST / unit))));
    }

    public interface SquareVisitor {
        void at(int column, int row);
    }

    /** Visits the squares of an endless grid that touch an area, row by row. */
    public static void visitSquares(Bounds area, double side, SquareVisitor visitor) {
        for (int row = (int) Math.floor(area.top() / side); row * side < area.bottom(); row++) {
            for (int column = (int) Math.floor(area.left() / side); column * side < area.right(); column++) {
                visitor.at(column, row);
            }
        }
    }

    /** Receives a position, and a random number that is always the same for that position. */
    public interface PlaceVisitor {
        void at(double x, double y, int hash);
    }

    /** Visits the points of an endless, jittered grid that lie in an area. Each square of the grid holds one point. */
    public static void visitScattered(Bounds area, double spacing, int seed, PlaceVisitor visitor) {
        visitSquares(area, spacing, (column, row) -> {
            int hash = Noise.hash(column, row, seed);
            double x = (column + Noise.at(hash, 1, 0)) * spacing;
            double y = (row + Noise.at(hash, 2, 0)) * spacing;
            if (area.contains(x, y)) {
                visitor.at(x, y, hash);
            }
        });
    }

    /** How many cells are drawn at once on a figure that the grid covers. */
    public double cellsAtOnce(Figure figure) {
        return (double) columns * rows * Figures.pixelsAtOnce(figure) / (4 * figure.halfWidth() * figure.halfHeight());
    }

    public double cellLength() {
        return length / columns;
    }

    public double cellWidth() {
        return width / rows;
    }

    /** Visits the centres of the cells that are on the image or next to it. */
    public void visit(Graphics2D g, CellVisitor visitor) {
        Rectangle2D visible = g.getClip().getBounds2D();
        int lastColumn = Math.min(columns - 1, (int) ((visible.getMaxX() + length / 2) / cellLength()) + 1);
        int lastRow = Math.min(rows - 1, (int) ((visible.getMaxY() + width / 2) / cellWidth()) + 1);
        for (int row = Math.max(0, (int) ((visible.getMinY() + width / 2) / cellWidth()) - 1); row <= lastRow; row++) {
            for (int column = Math.max(0, (int) ((visible.getMinX() + length / 2) / cellLength()) - 1);
                    column <= lastColumn;
                    column++) {
                visitor.at((column + 0.5) * cellLength() - length / 2, (row + 0.5) * cellWidth() - width / 2);
            }
        }
    }
}
