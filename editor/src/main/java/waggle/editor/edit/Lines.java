package waggle.editor.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import waggle.levels.model.FieldType;
import waggle.levels.model.Kind;
import waggle.levels.model.Line;
import waggle.levels.model.Part;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.Wasp;

/** Edits to the points of a path, wall or polygon. */
public final class Lines {
    private Lines() {}

    public static int fewestPoints(Kind kind) {
        return kind.form().fields().stream()
                .filter(field -> field.type() == FieldType.POINTS)
                .mapToInt(field -> (int) field.min())
                .findFirst()
                .orElse(0);
    }

    public static Line withPoint(Line line, int index, Point point) {
        return edited(line, points -> points.set(index, Transforms.bounded(point)));
    }

    public static Line appended(Line line, Point point) {
        return edited(line, points -> points.add(Transforms.bounded(point)));
    }

    /** Puts a point between the two whose stretch of the line passes nearest to it. */
    public static Line inserted(Line line, Point point) {
        List<Point> course = Shapes.course(line);
        int spans = isClosed(line) ? line.points().size() : line.points().size() - 1;
        // A curve has the same number of pieces between any two of its points.
        int after = spans == 0 ? 0 : Shapes.nearestSpan(course, point) * spans / Math.max(1, course.size() - 1);
        return edited(line, points -> points.add(after + 1, Transforms.bounded(point)));
    }

    public static boolean canLosePoint(Line line) {
        return line.points().size() > fewestPoints(line.kind());
    }

    public static Line without(Line line, int index) {
        return canLosePoint(line) ? edited(line, points -> points.remove(index)) : line;
    }

    public static Line reversed(Line line) {
        return edited(line, Collections::reverse);
    }

    /** Joins the last point to the first. */
    public static Line closed(Line line) {
        if (line instanceof Wasp wasp) {
            return Part.with(wasp, "route", Wasp.Route.LOOP);
        }
        return isClosed(line) ? line : appended(line, line.points().get(0));
    }

    private static boolean isClosed(Line line) {
        return line instanceof Polygon || (line instanceof Wasp wasp && wasp.route() == Wasp.Route.LOOP);
    }

    private static Line edited(Line line, Consumer<List<Point>> edit) {
        List<Point> points = new ArrayList<>(line.points());
        edit.accept(points);
        return line.withPoints(points);
    }
}
