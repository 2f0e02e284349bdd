package waggle.editor.operation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/**
 * Rounds the positions, sizes and angles that an edit has changed to two decimals. All other numbers keep their digits.
 */
public final class EditRounding {
    private static final Set<String> GEOMETRY_UNITS = Set.of("px", "°");

    private EditRounding() {}

    public static double rounded(double value) {
        return Math.abs(value) > FormatLimits.NUMBER ? value : Math.round(value * 100) / 100.0;
    }

    public static Level apply(Level before, Level after) {
        Set<LevelObject> old = ObjectIdentities.of(before.objects());
        Set<LevelObject> now = ObjectIdentities.of(after.objects());
        // Unchanged numbers are found by value, because an edit can rename an object or move points between objects.
        Set<Double> unchanged = new HashSet<>();
        DoubleUnaryOperator collect = value -> {
            if (value != rounded(value)) {
                unchanged.add(value);
            }
            return value;
        };
        before.objects().stream()
                .filter(object -> !now.contains(object))
                .forEach(object -> mapGeometry(object, collect));
        DoubleUnaryOperator round =
                value -> value == rounded(value) || unchanged.contains(value) ? value : rounded(value);
        List<LevelObject> objects = after.objects().stream()
                .map(object -> old.contains(object) ? object : mapGeometry(object, round))
                .toList();
        unchanged.clear();
        mapGeometry(before, collect);
        mapGeometry(before.hive(), collect);
        return mapGeometry(
                JsonRecord.with(after, Map.of("objects", objects, "hive", mapGeometry(after.hive(), round))), round);
    }

    private static <T extends JsonRecord> T mapGeometry(T record, DoubleUnaryOperator change) {
        Map<String, Object> changes = new HashMap<>();
        for (FieldDescriptor field : record.descriptor().fields()) {
            if (field.type() == FieldType.NUMBER
                    && GEOMETRY_UNITS.contains(field.unit())
                    && record.descriptor().get(record, field.key()) instanceof Double value) {
                double changed = change.applyAsDouble(value);
                if (changed != value) {
                    changes.put(field.key(), changed);
                }
            } else if (field.type() == FieldType.POINTS && record instanceof PolylineObject line) {
                List<Point> points = line.points().stream()
                        .map(point -> new Point(change.applyAsDouble(point.x()), change.applyAsDouble(point.y())))
                        .toList();
                if (!points.equals(line.points())) {
                    changes.put(field.key(), points);
                }
            }
        }
        return changes.isEmpty() ? record : JsonRecord.with(record, changes);
    }
}
