package waggle.game.art;

import java.awt.Rectangle;
import java.util.List;
import waggle.game.graphics.CachedBitmap;
import waggle.game.graphics.Figure;
import waggle.game.graphics.LineSegment;
import waggle.game.graphics.PaintTarget;
import waggle.game.graphics.PatternGrid;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;
import waggle.levels.model.Theme;

/** Paints a track in squares of the screen. Each is cached by the segments near it, so an edit repaints only those that it changes. */
public final class TrackPainter {
    /** In device pixels. */
    private static final int SIDE = 128;
    /** How far a segment may stray from the curve, in board pixels. The ragged edge hides it. */
    private static final double TOLERANCE = 0.6;

    private TrackPainter() {}

    /** How far the worn ground reaches beyond the track's width, in board pixels. */
    public static double overhang(double reach) {
        return TrackTile.overhang(reach);
    }

    public static void paint(PaintTarget target, List<Point> points, double trackReach, Theme theme) {
        double scale = target.scale();
        double reach = Math.max(trackReach, 0.5 / scale);
        double margin = reach + overhang(reach);
        Rectangle covered = evenPixels(Bounds.around(points).grown(margin), scale);
        Rectangle shown = covered.intersection(target.window());
        if (shown.isEmpty()) {
            return;
        }
        List<LineSegment> segments = LineSegment.along(Polylines.simplified(points, TOLERANCE));
        PatternGrid.visitSquares(
                new Bounds(shown.x, shown.y, shown.getMaxX(), shown.getMaxY()), SIDE, (column, row) -> {
                    var centre = new Point((column + 0.5) * SIDE / scale, (row + 0.5) * SIDE / scale);
                    double range = margin + TrackTile.DETAIL_REACH + SIDE / scale * 0.75;
                    List<LineSegment> near = segments.stream()
                            .filter(segment -> segment.distanceTo(centre.x(), centre.y()) < range)
                            .toList();
                    if (!near.isEmpty()) {
                        Rectangle square = covered.intersection(new Rectangle(column * SIDE, row * SIDE, SIDE, SIDE));
                        target.sink()
                                .put(
                                        CachedBitmap.of(new TrackTile(near, reach, theme, scale, square)),
                                        square.x,
                                        square.y);
                    }
                });
    }

    /** A round patch of a track's ground. */
    public static Figure patch(double reach, Theme theme, double scale) {
        double margin = reach + overhang(reach);
        return new TrackTile(
                LineSegment.along(List.of(new Point(0, 0))),
                reach,
                theme,
                scale,
                evenPixels(Bounds.around(0, 0, margin, margin), scale));
    }

    /** Bitmaps have even sides. */
    private static Rectangle evenPixels(Bounds box, double scale) {
        int left = 2 * (int) Math.floor(box.left() * scale / 2);
        int top = 2 * (int) Math.floor(box.top() * scale / 2);
        return new Rectangle(
                left,
                top,
                2 * (int) Math.ceil(box.right() * scale / 2) - left,
                2 * (int) Math.ceil(box.bottom() * scale / 2) - top);
    }
}
