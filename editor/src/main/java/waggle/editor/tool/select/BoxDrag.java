package waggle.editor.tool.select;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import waggle.editor.operation.Backdrops;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.PathShapes;
import waggle.editor.operation.PointEdits;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Marquee selection. A box that holds some of the selected line's points, but not all, selects those points. */
final class BoxDrag implements Gesture {
    private final ToolContext toolContext;
    private final PointerState press;
    private final Consumer<List<LevelObject>> select;
    private final Runnable onClick;
    private final Set<Integer> pointsBefore;

    BoxDrag(ToolContext toolContext, PointerState press, Consumer<List<LevelObject>> select, Runnable onClick) {
        this.toolContext = toolContext;
        this.press = press;
        this.select = select;
        this.onClick = onClick;
        pointsBefore = toolContext.points.indexes();
    }

    @Override
    public void drag(PointerState pointer) {
        Bounds box = box(pointer);
        toolContext.preview().setBox(box);
        toolContext.points.line().ifPresent(line -> {
            List<Point> corners = PointEdits.corners(line);
            Set<Integer> inside = new HashSet<>(press.shift() ? pointsBefore : Set.of());
            IntStream.range(0, corners.size())
                    .filter(i -> box.contains(corners.get(i).x(), corners.get(i).y()))
                    .forEach(inside::add);
            toolContext.points.select(inside.size() < corners.size() ? inside : Set.of());
        });
    }

    @Override
    public void release(PointerState pointer, boolean dragged) {
        if (!dragged) {
            onClick.run();
        } else if (toolContext.points.isEmpty()) {
            Bounds box = box(pointer);
            select.accept(toolContext.selectable().stream()
                    .filter(object -> takes(box, object))
                    .toList());
        }
    }

    /** Backdrops and wasps' paths lie under most boxes, so they are selected only if they are wholly inside the box. */
    private boolean takes(Bounds box, LevelObject object) {
        if (Backdrops.isBackdrop(object, toolContext.document.level()) || Backdrops.isOnlyPathIn(object, box)) {
            return box.contains(object.bounds());
        }
        return ObjectGeometry.intersects(object, box)
                && !PathShapes.rectangle(box).stream().allMatch(corner -> Backdrops.isSeeThrough(object, corner, 0));
    }

    private Bounds box(PointerState pointer) {
        return Bounds.around(List.of(press.at(), pointer.at()));
    }
}
