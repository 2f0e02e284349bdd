package waggle.game.art.draw;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.tooling.media.image.Bitmaps;

/**
 * Paints shapes in flat colours, from the topmost down, so that no pixel is painted more than twice however many shapes
 * cover it. Java2D would paint every shape. Positions are in board pixels, and colours are 0xaarrggbb.
 */
public final class FlatPainter {
    /**
     * Whenever this many more rows have been painted, later shapes skip one more row between the rows that they paint.
     */
    private static final int ROWS_FOR_A_STEP = 100_000;
    /** In device pixels. A smaller shape could miss every pixel's centre. */
    private static final double SMALLEST_RADIUS = 0.71;

    private final double scale;
    private final Rectangle window;
    private final Bounds visible;
    private final BufferedImage image;
    private final int[] pixels;
    private final BitSet[] painted;
    private final BitSet[] opaque;
    private final BitSet[] crossings;
    private int openPixels;
    private int rowsPainted;
    private int shapes;

    public FlatPainter(double scale, Rectangle window) {
        this.scale = scale;
        this.window = window;
        visible = DevicePixels.toBoard(window, scale);
        image = Bitmaps.blank(window.width, window.height);
        pixels = Bitmaps.data(image);
        painted = emptyRows();
        opaque = emptyRows();
        crossings = emptyRows();
        openPixels = pixels.length;
    }

    /** Whether every pixel is covered, so that no further shape can show. */
    public boolean isCovered() {
        return openPixels == 0;
    }

    public BufferedImage image() {
        return image;
    }

    public void putOn(PaintTarget target) {
        target.sink().put(new Figures.OwnPixels(image, window), window.x, window.y);
    }

    public void disc(Point centre, double radius, int color) {
        double x = x(centre);
        double y = y(centre);
        double reach = Math.max(SMALLEST_RADIUS, radius * scale);
        int step = nextStep();
        for (int row = firstRow(y - reach, step); row < window.height && row <= y + reach; row += step) {
            double half = Math.sqrt(reach * reach - (row - y) * (row - y));
            fill(row, x - half, x + half, color);
        }
    }

    /** Paints the rectangle that runs along a segment and reaches {@code halfWidth} to each side of it. */
    public void band(LineSegment middle, double halfWidth, int color) {
        double x = x(middle.from());
        double y = y(middle.from());
        double length = middle.length() * scale;
        double half = Math.max(SMALLEST_RADIUS, halfWidth * scale);
        // A band that is parallel to an axis is rotated very slightly, which avoids dividing by zero.
        double cos = middle.cos() == 0 ? 1e-12 : middle.cos();
        double sin = middle.sin() == 0 ? 1e-12 : middle.sin();
        double bottom = Math.max(y, y + length * sin) + half;
        int step = nextStep();
        for (int row = firstRow(Math.min(y, y + length * sin) - half, step);
                row < window.height && row <= bottom;
                row += step) {
            double start = -(row - y) * sin / cos;
            double end = start + length / cos;
            double centre = (row - y) * cos / sin;
            double across = half / Math.abs(sin);
            fill(
                    row,
                    x + Math.max(start < end ? start : end, centre - across),
                    x + Math.min(start < end ? end : start, centre + across),
                    color);
        }
    }

    /** Paints a line with round ends and joints. */
    public void line(PolylineObject line, double reach, int color) {
        List<Point> points = pointsOf(line);
        Bounds near = visible.grown(reach + 1 / scale);
        for (int i = 0; i < points.size() && !isCovered(); i++) {
            Point from = points.get(Math.max(0, i - 1));
            Point to = points.get(i);
            if (LineSegment.crosses(from, to, near, 0)) {
                band(LineSegment.of(from, to), reach, color);
                if (near.contains(to.x(), to.y())) {
                    disc(to, reach, color);
                }
            }
        }
    }

    /** Fills the inside of a closed line, by the even-odd rule. */
    public void inside(PolylineObject line, int color) {
        List<Point> points = pointsOf(line);
        long rows = 0;
        double top = window.height;
        double bottom = 0;
        for (int i = 1; i < points.size(); i++) {
            double y = y(points.get(i));
            rows += Math.abs(rowAt(y) - rowAt(y(points.get(i - 1))));
            top = Math.min(top, y);
            bottom = Math.max(bottom, y);
        }
        int step = nextStep() + (int) (rows / (4 * ROWS_FOR_A_STEP));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            int end = rowAt(Math.max(y(from), y(to)));
            for (int row = firstRow(Math.min(y(from), y(to)), step); row < end; row += step) {
                double x = x(from) + (x(to) - x(from)) * (row - y(from)) / (y(to) - y(from));
                crossings[row].flip(columnAt(x));
                rowsPainted++;
            }
        }
        for (int row = firstRow(top, step); row < rowAt(bottom); row += step) {
            BitSet edges = crossings[row];
            for (int from = edges.nextSetBit(0); from >= 0; ) {
                int to = edges.nextSetBit(from + 1);
                fill(row, from, to, color);
                from = to < 0 ? to : edges.nextSetBit(to + 1);
            }
            edges.clear();
        }
    }

    /**
     * A curve is flattened into short segments until the window is crowded. After that, only its own points are joined.
     */
    private List<Point> pointsOf(PolylineObject line) {
        int segments = rowsPainted < ROWS_FOR_A_STEP ? line.segmentsPerSpanWithin(512) : 1;
        if (line.isCurved() && segments > 1) {
            rowsPainted += segments * line.points().size();
            return line.flattened(segments);
        }
        if (!line.isClosed()) {
            return line.points();
        }
        List<Point> ring = new ArrayList<>(line.points());
        ring.add(ring.get(0));
        return ring;
    }

    private int nextStep() {
        shapes++;
        return 1 + rowsPainted / ROWS_FOR_A_STEP;
    }

    /** Shapes that skip rows start on different rows, so that together they still cover every row. */
    private int firstRow(double top, int step) {
        int row = rowAt(top);
        return row + Math.floorMod(shapes - row, step);
    }

    private void fill(int row, double left, double right, int color) {
        rowsPainted++;
        int alpha = color >>> 24;
        int end = columnAt(right);
        BitSet taken = alpha == 255 ? opaque[row] : painted[row];
        for (int from = taken.nextClearBit(columnAt(left)); from < end && alpha > 0; from = taken.nextClearBit(from)) {
            int next = taken.nextSetBit(from);
            int to = next < 0 ? end : Math.min(end, next);
            Arrays.fill(
                    pixels, row * window.width + from, row * window.width + to, Drawing.premultiplied(color, alpha));
            taken.set(from, to);
            painted[row].set(from, to);
            openPixels -= alpha == 255 ? to - from : 0;
        }
    }

    private int rowAt(double y) {
        return Math.max(0, Math.min(window.height, (int) Math.ceil(y)));
    }

    private int columnAt(double x) {
        return Math.max(0, Math.min(window.width, (int) Math.ceil(x)));
    }

    /** Converts to the window's coordinates, in which whole numbers are the centres of pixels. */
    private double x(Point point) {
        return point.x() * scale - window.x - 0.5;
    }

    private double y(Point point) {
        return point.y() * scale - window.y - 0.5;
    }

    private BitSet[] emptyRows() {
        var rows = new BitSet[window.height];
        Arrays.setAll(rows, row -> new BitSet());
        return rows;
    }
}
