package waggle.editor.tool.select;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import waggle.editor.document.Document;
import waggle.editor.document.PointSelection;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** The handles on the selected line's points, which select, move and remove them. */
public final class PointHandles {
    private PointHandles() {}

    static List<Handle> of(ToolContext toolContext, PolylineObject line) {
        List<Point> corners = PointEdits.corners(line);
        Set<Integer> selected = toolContext.points.indexes();
        return IntStream.range(0, corners.size())
                .mapToObj(index -> new Handle(
                        selected.contains(index) ? Handle.HandleType.SELECTED_POINT : Handle.HandleType.POINT,
                        corners.get(index),
                        press -> press(toolContext, line, index, press)))
                .toList();
    }

    /** Selects the point under the pointer, unless it is selected already. Returns whether there is one. */
    public static boolean selectUnder(ToolContext toolContext, PointerState pointer) {
        List<Handle> handles =
                toolContext.points.line().map(line -> of(toolContext, line)).orElse(List.of());
        Optional<Integer> index = toolContext.handleAt(handles, pointer).map(handles::indexOf);
        if (index.filter(toolContext.points.indexes()::contains).isEmpty()) {
            toolContext.points.select(index.stream().toList());
        }
        return index.isPresent();
    }

    private static Gesture press(ToolContext toolContext, PolylineObject line, int index, PointerState press) {
        Document document = toolContext.document;
        PointSelection points = toolContext.points;
        Set<Integer> before = points.indexes();
        Set<Integer> moving = new HashSet<>(press.shift() || before.contains(index) ? before : Set.of());
        moving.add(index);
        points.select(moving);
        Gesture move = move(toolContext, line, index, moving);
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                move.drag(pointer);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                if (dragged) {
                    move.release(pointer, true);
                } else if (press.shift()) {
                    points.select(moving.stream()
                            .filter(other -> other != index || !before.contains(index))
                            .toList());
                } else if (press.clicks() == 2) {
                    document.edit(
                            "Remove point",
                            Selectables.replace(document.level(), PointEdits.withoutPoint(line, index)));
                } else {
                    points.select(Set.of(index));
                }
            }
        };
    }

    /** The pressed point is the one that snaps. An end that is dropped on the other end closes the line. */
    private static Gesture move(ToolContext toolContext, PolylineObject line, int index, Set<Integer> moving) {
        Point from = line.points().get(index);
        List<Point> targets =
                new ArrayList<>(PointEdits.withoutPoints(line, moving).points());
        targets.add(from);
        Snapper snapper = new Snapper(toolContext, Set.of(line.id()), targets);
        return toolContext.editGesture(toolContext.points.stepName("Move"), (level, pointer) -> {
            Point to = snapper.snap(pointer.at(), pointer);
            toolContext.preview().setValueLabel("%.0f, %.0f".formatted(to.x(), to.y()));
            PolylineObject moved = PointEdits.moved(line, moving, to.x() - from.x(), to.y() - from.y());
            boolean closes = PointEdits.isRing(moved) && !PointEdits.isRing(line);
            return Selectables.replace(level, closes ? PointEdits.withClosed(moved, true) : moved);
        });
    }
}
