package waggle.game.art.theme;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import waggle.game.art.draw.DevicePixels;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.LinePieces;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Polylines;
import waggle.levels.model.Theme;

/**
 * Paints a track in square tiles. Each tile is cached by the part of the track that is near it, so an edit repaints
 * only the tiles that it changes.
 */
public final class TrackPainter {
    /** In device pixels. */
    private static final int SIDE = 128;
    /** How far a segment may stray from the curve, in board pixels. The ragged edge hides it. */
    private static final double TOLERANCE = 0.6;

    private static final int MOST_SIMPLIFIED_AT_ONCE = 2_100;

    private TrackPainter() {}

    /** How far the worn ground reaches beyond the track's width, in board pixels. */
    public static double overhang(double reach) {
        return TrackTile.overhang(reach);
    }

    public static void paint(PaintTarget target, PolylineObject track, Theme theme) {
        double margin = track.reach() + overhang(track.reach()) + 3 / target.scale();
        LinePieces.visit(
                track,
                target.visibleBounds().grown(margin),
                target.scale(),
                piece -> paint(target, piece, track.reach(), theme));
    }

    private static void paint(PaintTarget target, List<Point> points, double trackReach, Theme theme) {
        target.sink().spend(1.5 * points.size());
        double scale = target.scale();
        double reach = Math.max(trackReach, 0.5 / scale);
        double margin = reach + overhang(reach);
        Rectangle covered = DevicePixels.covering(Bounds.around(points).grown(margin), scale);
        Rectangle shown = covered.intersection(target.window());
        if (shown.isEmpty()) {
            return;
        }
        List<Point> line = simplified(points);
        TileMaker tiles = SceneryPalette.of(theme).track() == TrackStyle.BOARDWALK
                ? boardwalk(target, line, reach, theme, shown)
                : wornGround(line, reach, theme, scale);
        PatternGrid.visitSquares(DevicePixels.toBoard(shown, 1), SIDE, (column, row) -> {
            Rectangle square = covered.intersection(new Rectangle(column * SIDE, row * SIDE, SIDE, SIDE));
            tiles.of(square).ifPresent(tile -> target.sink().put(tile, square.x, square.y));
        });
    }

    /** Simplifying can take time that is quadratic in the number of points, so a long line is simplified in parts. */
    private static List<Point> simplified(List<Point> points) {
        int step = points.size() <= MOST_SIMPLIFIED_AT_ONCE ? points.size() : 128;
        List<Point> line = new ArrayList<>(points.subList(0, 1));
        for (int from = 0; from < points.size() - 1; from += step) {
            List<Point> part =
                    Polylines.simplified(points.subList(from, Math.min(points.size(), from + step + 1)), TOLERANCE);
            line.addAll(part.subList(1, part.size()));
        }
        return line;
    }

    /**
     * Makes the part of a track that lies in a square of device pixels, or nothing if the track is not near the square.
     */
    private interface TileMaker {
        Optional<Figure> of(Rectangle square);
    }

    private static TileMaker wornGround(List<Point> line, double reach, Theme theme, double scale) {
        List<LineSegment> segments = LineSegment.along(line);
        double range = reach + overhang(reach) + TrackTile.DETAIL_REACH + SIDE / scale * 0.75;
        return square -> {
            Point centre = DevicePixels.toBoard(square, scale).centre();
            List<LineSegment> near = segments.stream()
                    .filter(segment -> segment.distanceTo(centre.x(), centre.y()) < range)
                    .toList();
            return near.isEmpty() ? Optional.empty() : Optional.of(new TrackTile(near, reach, theme, scale, square));
        };
    }

    private static TileMaker boardwalk(
            PaintTarget target, List<Point> line, double reach, Theme theme, Rectangle shown) {
        double scale = target.scale();
        List<PlankLayout.Plank> planks = new PlankLayout(line, reach, scale)
                .near(DevicePixels.toBoard(shown, scale).grown(SIDE / scale + BoardwalkTile.DETAIL_REACH));
        target.sink().spend(2.0 * planks.size());
        List<Bounds> boxes = planks.stream().map(PlankLayout.Plank::bounds).toList();
        return square -> {
            Bounds area = DevicePixels.toBoard(square, scale).grown(BoardwalkTile.DETAIL_REACH);
            List<PlankLayout.Plank> near = IntStream.range(0, planks.size())
                    .filter(i -> boxes.get(i).intersects(area))
                    .mapToObj(planks::get)
                    .toList();
            return near.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new BoardwalkTile(near, reach, theme, scale, square));
        };
    }

    /** A round patch of a track's ground. */
    public static Figure patch(double reach, Theme theme, double scale) {
        double margin = reach + overhang(reach);
        return new TrackTile(
                LineSegment.along(List.of(new Point(0, 0))),
                reach,
                theme,
                scale,
                DevicePixels.covering(Bounds.around(0, 0, margin, margin), scale));
    }
}
