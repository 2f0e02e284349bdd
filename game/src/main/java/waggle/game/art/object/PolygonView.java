package waggle.game.art.object;

import java.awt.Shape;
import java.util.List;
import java.util.stream.IntStream;
import waggle.game.art.draw.FlatPainter;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.Polygons;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.PolylineObject;

/** A closed outline through points. */
final class PolygonView extends DecorationView<Polygon> {

    /** Java2D keeps the edges in each row sorted, which takes time for every pair of them when they cross each other. */
    private static final double EDGE_PAIR_WORK = 0.01;

    PolygonView(Polygon polygon) {
        super(polygon);
    }

    @Override
    Shape outline() {
        return Polygons.closedPath(List.of(object.isCurved() ? object.flattenedForDisplay() : object.points()));
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        target.sink().spend(0.5 * corners());
        super.paintAtRest(art, target);
    }

    @Override
    double detailWork(double scale) {
        // A long edge is drawn one tile at a time, so the length that is counted for it is capped.
        return corners()
                + EDGE_PAIR_WORK * Math.pow(edgesInARow(), 2)
                + 0.5
                        * Math.min(
                                LinePlaces.length(object.points()) * scale,
                                800.0 * object.points().size());
    }

    /** How many edges cross one row of pixels, on average. */
    private double edgesInARow() {
        List<Point> points = object.points();
        double travel = IntStream.range(1, points.size())
                .mapToDouble(i -> Math.abs(points.get(i).y() - points.get(i - 1).y()))
                .sum();
        return travel / Math.max(1, Bounds.around(points).height());
    }

    private int corners() {
        return object.points().size()
                * (object.isCurved() ? object.segmentsPerSpanWithin(PolylineObject.DISPLAYED_SEGMENTS) : 1);
    }

    @Override
    public void paintFlat(ArtContext art, FlatPainter painter) {
        if (object.lineWidth() > 0 && color(object.stroke()).getAlpha() > 0) {
            painter.line(object, object.reach(), color(object.stroke()).getRGB());
        }
        painter.inside(object, color(object.fill()).getRGB());
    }

    @Override
    public LevelObject iconSample() {
        return object.withPoints(List.of(
                new Point(-20, 12), new Point(-12, -18), new Point(20, -10), new Point(8, 0), new Point(12, 18)));
    }
}
