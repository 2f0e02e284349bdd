package waggle.editor.operation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import waggle.editor.object.ObjectEditors;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Scenery;

/**
 * Moves, rotates, flips and scales one object. Results are clamped to their fields' ranges, and rounded to keep files
 * short.
 */
public final class ObjectTransforms {
    private static final double SUM_PRECISION = 1e6;
    private static final double POSITION_PRECISION = 10;
    private static final List<String> SIZE_KEYS = List.of("radius", "length", "width", "height", "size");

    private ObjectTransforms() {}

    public static LevelObject moved(LevelObject object, double dx, double dy) {
        return mapAnchors(object, point -> new Point(sum(point.x(), dx), sum(point.y(), dy)));
    }

    public static LevelObject rotatedAround(LevelObject object, Point pivot, double degrees) {
        if (degrees == 0) {
            return object;
        }
        LevelObject placed = mapAnchors(object, point -> {
            Point offset = rotated(new Point(point.x() - pivot.x(), point.y() - pivot.y()), degrees);
            return roundedIfMoved(point, pivot.plus(offset.x(), offset.y()));
        });
        return hasAngle(object) ? withAngle(placed, number(object, "angle") + degrees) : placed;
    }

    public static LevelObject scaled(LevelObject object, Point pivot, double factor) {
        if (factor == 1) {
            return object;
        }
        LevelObject scaled = mapAnchors(
                object,
                point -> roundedIfMoved(
                        point, pivot.plus((point.x() - pivot.x()) * factor, (point.y() - pivot.y()) * factor)));
        for (String key : SIZE_KEYS) {
            if (!(object instanceof PolylineObject) && object.descriptor().indexOf(key) >= 0) {
                scaled = withNumber(scaled, key, Math.rint(number(object, key) * factor));
            }
        }
        return scaled;
    }

    /** Mirrors the object about {@code pivot}, either left to right or top to bottom. */
    public static LevelObject flipped(LevelObject object, Point pivot, boolean horizontally) {
        LevelObject placed = mapAnchors(
                object,
                point -> horizontally
                        ? new Point(sum(-point.x(), 2 * pivot.x()), point.y())
                        : new Point(point.x(), sum(-point.y(), 2 * pivot.y())));
        placed = ObjectEditors.of(object).flipFields(placed, horizontally);
        // Scenery stays upright, so that flipped text is not upside down.
        double reference = horizontally && !(object instanceof Scenery) ? 180 : 0;
        return hasAngle(object) ? withAngle(placed, reference - number(object, "angle")) : placed;
    }

    public static LevelObject withAngle(LevelObject object, double degrees) {
        return withNumber(object, "angle", rounded(Math.IEEEremainder(degrees, 360), SUM_PRECISION));
    }

    public static boolean hasAngle(LevelObject object) {
        return object.descriptor().indexOf("angle") >= 0;
    }

    public static double number(LevelObject object, String key) {
        return (Double) Objects.requireNonNull(object.descriptor().get(object, key));
    }

    public static LevelObject withNumber(LevelObject object, String key, double value) {
        FieldDescriptor field = object.descriptor().field(key).orElseThrow();
        return object.with(key, Math.max(field.min(), Math.min(field.max(), value)) + 0.0);
    }

    /** A vector rotated clockwise. */
    public static Point rotated(Point vector, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Point(vector.x() * cos - vector.y() * sin, vector.x() * sin + vector.y() * cos);
    }

    /** The point at a distance from another, in a direction. */
    public static Point towards(Point from, double degrees, double distance) {
        Point offset = rotated(new Point(distance, 0), degrees);
        return from.plus(offset.x(), offset.y());
    }

    public static double direction(Point from, Point to) {
        return Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
    }

    /** The object with its centre moved to a point, rounded. */
    public static LevelObject centred(LevelObject object, Point centre) {
        return mapAnchors(object, point -> roundedIfMoved(point, centre));
    }

    private static LevelObject mapAnchors(LevelObject object, UnaryOperator<Point> change) {
        if (object instanceof PolylineObject line) {
            return line.withPoints(line.points().stream()
                    .map(change)
                    .map(ObjectTransforms::clamped)
                    .toList());
        }
        Point centre = clamped(change.apply(ObjectGeometry.origin(object)));
        return JsonRecord.with(object, Map.of("x", centre.x(), "y", centre.y()));
    }

    /** The computed point, rounded to a tenth of a pixel. A point that has not moved keeps all its digits. */
    private static Point roundedIfMoved(Point old, Point computed) {
        return old.distanceTo(computed) < 1 / SUM_PRECISION
                ? old
                : new Point(rounded(computed.x(), POSITION_PRECISION), rounded(computed.y(), POSITION_PRECISION));
    }

    /** Adds and rounds off floating-point error: 0.35 + 10 is 10.35. */
    private static double sum(double value, double more) {
        return more == 0 ? value : rounded(value + more, SUM_PRECISION);
    }

    private static double rounded(double value, double digits) {
        return Math.round(value * digits) / digits;
    }

    static Point clamped(Point point) {
        return new Point(clamped(point.x()), clamped(point.y()));
    }

    private static double clamped(double value) {
        return Math.max(-FormatLimits.NUMBER, Math.min(FormatLimits.NUMBER, value)) + 0.0;
    }
}
