package waggle.editor.operation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import waggle.levels.model.Decoration;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Wormhole;

/** Moves, turns, mirrors and scales one piece. Results stay in their fields' ranges, and short in the file. */
public final class ObjectTransforms {
    private static final double SUM_DIGITS = 1e6;
    private static final double TURN_DIGITS = 10;
    private static final List<String> SIZES = List.of("radius", "length", "width", "height", "size");

    private ObjectTransforms() {}

    public static LevelObject moved(LevelObject piece, double dx, double dy) {
        return mapAnchors(piece, point -> new Point(sum(point.x(), dx), sum(point.y(), dy)));
    }

    public static LevelObject turned(LevelObject piece, Point pivot, double degrees) {
        if (degrees == 0) {
            return piece;
        }
        LevelObject placed = mapAnchors(piece, point -> {
            Point offset = rotated(new Point(point.x() - pivot.x(), point.y() - pivot.y()), degrees);
            return keeping(point, pivot.plus(offset.x(), offset.y()));
        });
        return hasAngle(piece) ? facing(placed, number(piece, "angle") + degrees) : placed;
    }

    public static LevelObject scaled(LevelObject piece, Point pivot, double factor) {
        if (factor == 1) {
            return piece;
        }
        LevelObject scaled = mapAnchors(
                piece,
                point ->
                        keeping(point, pivot.plus((point.x() - pivot.x()) * factor, (point.y() - pivot.y()) * factor)));
        for (String key : SIZES) {
            if (!(piece instanceof PolylineObject) && piece.descriptor().indexOf(key) >= 0) {
                scaled = withNumber(scaled, key, Math.rint(number(piece, key) * factor));
            }
        }
        return scaled;
    }

    /** Swaps left and right about {@code pivot}, or else top and bottom. */
    public static LevelObject mirrored(LevelObject piece, Point pivot, boolean sideways) {
        LevelObject placed = mapAnchors(
                piece,
                point -> sideways
                        ? new Point(sum(-point.x(), 2 * pivot.x()), point.y())
                        : new Point(point.x(), sum(-point.y(), 2 * pivot.y())));
        if (placed instanceof Wormhole wormhole) {
            return withNumber(wormhole, "turn", -wormhole.turn());
        }
        // A decoration stays upright: a sign must not end on its head.
        double reference = sideways && !(piece instanceof Decoration) ? 180 : 0;
        return hasAngle(piece) ? facing(placed, reference - number(piece, "angle")) : placed;
    }

    public static LevelObject facing(LevelObject piece, double degrees) {
        return withNumber(piece, "angle", rounded(Math.IEEEremainder(degrees, 360), SUM_DIGITS));
    }

    public static boolean hasAngle(LevelObject piece) {
        return piece.descriptor().indexOf("angle") >= 0;
    }

    public static double number(LevelObject piece, String key) {
        return (Double) Objects.requireNonNull(piece.descriptor().get(piece, key));
    }

    public static LevelObject withNumber(LevelObject piece, String key, double value) {
        FieldDescriptor field = piece.descriptor().field(key).orElseThrow();
        return piece.with(key, Math.max(field.min(), Math.min(field.max(), value)) + 0.0);
    }

    /** A vector turned clockwise. */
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

    /** The piece with its centre at a computed place. */
    public static LevelObject centred(LevelObject piece, Point centre) {
        return mapAnchors(piece, point -> keeping(point, centre));
    }

    private static LevelObject mapAnchors(LevelObject piece, UnaryOperator<Point> change) {
        if (piece instanceof PolylineObject line) {
            return line.withPoints(line.points().stream()
                    .map(change)
                    .map(ObjectTransforms::bounded)
                    .toList());
        }
        Point centre = bounded(change.apply(ObjectGeometry.origin(piece)));
        return JsonRecord.with(piece, Map.of("x", centre.x(), "y", centre.y()));
    }

    /** A computed point to a tenth of a pixel, or the old one, with all its digits, if it has not moved. */
    private static Point keeping(Point old, Point computed) {
        return old.distanceTo(computed) < 1 / SUM_DIGITS
                ? old
                : new Point(rounded(computed.x(), TURN_DIGITS), rounded(computed.y(), TURN_DIGITS));
    }

    /** Adds without the noise of binary fractions: 0.35 + 10 is 10.35. */
    private static double sum(double value, double more) {
        return more == 0 ? value : rounded(value + more, SUM_DIGITS);
    }

    private static double rounded(double value, double digits) {
        return Math.round(value * digits) / digits;
    }

    static Point bounded(Point point) {
        return new Point(bounded(point.x()), bounded(point.y()));
    }

    private static double bounded(double value) {
        return Math.max(-FormatLimits.NUMBER, Math.min(FormatLimits.NUMBER, value)) + 0.0;
    }
}
