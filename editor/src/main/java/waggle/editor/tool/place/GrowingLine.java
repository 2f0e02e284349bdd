package waggle.editor.tool.place;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** The line that is being drawn, and the end that it grows at. Each change is one undo step. */
final class GrowingLine {
    private final ToolContext toolContext;

    /**
     * Holds the line while it has too few points to be valid. After that, the line is in the document under {@link
     * #id}.
     */
    private @Nullable PolylineObject draft;

    private @Nullable String id;
    private boolean fromStart;

    GrowingLine(ToolContext toolContext) {
        this.toolContext = toolContext;
    }

    Optional<PolylineObject> get() {
        return id == null
                ? draft()
                : Selectables.find(toolContext.document.level(), id).map(PolylineObject.class::cast);
    }

    Optional<PolylineObject> draft() {
        return Optional.ofNullable(draft);
    }

    /** Continues drawing a line that is already in the level. */
    void resume(PolylineObject line, boolean atStart) {
        draft = null;
        id = line.id();
        fromStart = atStart;
        toolContext.treatAsAdded(line);
    }

    void set(String step, PolylineObject line) {
        boolean inLevel = id != null && get().isPresent();
        if (line.points().size() < PointEdits.minPoints(line.kind())) {
            if (inLevel) {
                toolContext.removeAdded(step, line);
            }
            end();
            draft = line.points().isEmpty() ? null : line;
        } else if (inLevel) {
            toolContext.replaceAdded(step, line);
        } else {
            end();
            id = toolContext.add("Add", List.of(line)).stream()
                    .map(LevelObject::id)
                    .findFirst()
                    .orElse(null);
        }
    }

    void removeTip() {
        get().ifPresent(line -> set(
                "Remove point",
                PointEdits.withoutPoints(
                        line, Set.of(fromStart ? 0 : PointEdits.corners(line).size() - 1))));
    }

    void end() {
        draft = null;
        id = null;
        fromStart = false;
    }

    PolylineObject extended(PolylineObject line, List<Point> more) {
        return PointEdits.extended(line, more, fromStart);
    }

    /** The end of the line at which points are added. */
    Point tip(PolylineObject line) {
        return line.points().get(fromStart ? 0 : line.points().size() - 1);
    }

    Point otherEnd(PolylineObject line) {
        return line.points().get(fromStart ? line.points().size() - 1 : 0);
    }
}
