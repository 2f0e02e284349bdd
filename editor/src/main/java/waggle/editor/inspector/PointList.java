package waggle.editor.inspector;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import waggle.editor.document.Document;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** The points of one line, for typing exact positions. */
public final class PointList {
    private static final double NEW_POINT_OFFSET = 60;

    private final Document document;
    private final String id;

    PointList(Document document, String id) {
        this.document = document;
        this.id = id;
    }

    public int size() {
        return line().map(line -> line.points().size()).orElse(0);
    }

    public String text(int index, boolean horizontal) {
        return point(index)
                .map(point -> NumberText.format(horizontal ? point.x() : point.y()))
                .orElse("");
    }

    /** Parses and applies a typed coordinate. Returns an error message if it is invalid. */
    public Optional<String> setText(int index, boolean horizontal, String text) {
        OptionalDouble typed = NumberText.parse(text);
        if (typed.isEmpty()) {
            return Optional.of(NumberText.PARSE_ERROR);
        }
        double number = typed.getAsDouble();
        point(index)
                .map(old -> horizontal ? new Point(number, old.y()) : new Point(old.x(), number))
                .ifPresent(point -> edit("Move point", line -> PointEdits.withPoint(line, index, point)));
        return Optional.empty();
    }

    public boolean canRemove() {
        return line().filter(PointEdits::canRemovePoint).isPresent();
    }

    public void remove(int index) {
        edit("Remove point", line -> PointEdits.withoutPoint(line, index));
    }

    public void append() {
        point(size() - 1)
                .ifPresent(last ->
                        edit("Add point", line -> PointEdits.appended(line, last.plus(NEW_POINT_OFFSET, 0))));
    }

    private void edit(String name, UnaryOperator<PolylineObject> change) {
        line().ifPresent(line -> document.edit(name, Selectables.replace(document.level(), change.apply(line))));
    }

    private Optional<Point> point(int index) {
        return line().filter(line -> index < line.points().size())
                .map(line -> line.points().get(index));
    }

    private Optional<PolylineObject> line() {
        return Selectables.find(document.level(), id).map(PolylineObject.class::cast);
    }
}
