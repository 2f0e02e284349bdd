package waggle.editor.tool;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.settings.EditorPreferences;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Scenery;

/** The state that all tools share, with hit testing and snapping. */
final class ToolContext {
    /** In screen pixels. */
    private static final double HIT_TOLERANCE = 4;

    final Document document;
    final Viewport viewport;
    final FlightPreview flightPreview;
    final Supplier<EditorPreferences> preferences;
    ToolPreview preview = new ToolPreview();

    ToolContext(
            Document document,
            Viewport viewport,
            FlightPreview flightPreview,
            Supplier<EditorPreferences> preferences) {
        this.document = document;
        this.viewport = viewport;
        this.flightPreview = flightPreview;
        this.preferences = preferences;
    }

    /** Converts screen pixels to board pixels. */
    double toBoardDistance(double screenPixels) {
        return screenPixels / viewport.zoom();
    }

    /** The objects that the pointer can select. Locked scenery is included only while it is already selected. */
    List<LevelObject> selectable() {
        boolean locked = preferences.get().lockDecorations();
        return Selectables.all(document.level()).stream()
                .filter(object -> !locked
                        || !(object instanceof Scenery)
                        || Selectables.isHive(object)
                        || document.selection().contains(object.id()))
                .toList();
    }

    /** The objects under a point, topmost first. */
    List<LevelObject> objectsAt(Point point) {
        List<LevelObject> objects = new ArrayList<>();
        for (LevelObject object : selectable()) {
            if (ObjectGeometry.hitTest(object, point, toBoardDistance(HIT_TOLERANCE))) {
                objects.add(object);
            }
        }
        Collections.reverse(objects);
        return objects;
    }

    /** The object under the selected one in a stack, wrapping round to the top. */
    LevelObject beneathSelection(List<LevelObject> stack) {
        int deepest = -1;
        for (int i = 0; i < stack.size(); i++) {
            deepest = document.selection().contains(stack.get(i).id()) ? i : deepest;
        }
        return stack.get((Math.max(deepest, 0) + 1) % stack.size());
    }

    Optional<LevelObject> objectOfKindAt(Kind kind, Point point) {
        return objectsAt(point).stream().filter(object -> object.kind() == kind).findFirst();
    }

    /** Where a click places something. */
    Point snapped(PointerState pointer) {
        return new Snapper(this, Set.of(), List.of()).snap(pointer.at(), pointer);
    }

    /** A drag that previews {@code change} on the committed level, and commits it as one undo step on release. */
    Gesture editGesture(String name, BiFunction<Level, PointerState, Level> change) {
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                document.preview(change.apply(document.committed(), pointer));
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                if (dragged) {
                    document.edit(name, document.level());
                }
            }
        };
    }
}
