package waggle.editor.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Handle;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.CanvasArt;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;

/** Paints objects in the game's art, plus what only the editor shows: paths, links and outlines. */
final class ObjectPainter {
    private static final Color PATH = Color.web("#5a1a0a", 0.65);
    private static final double PREVIEW_OPACITY = 0.6;
    private static final double START_POSITION_OPACITY = 0.3;

    /**
     * With more visible objects than this, outlines and paths are simplified. That is faster, and the detail would not
     * be legible.
     */
    private static final int MAX_DETAILED_OBJECTS = 300;

    private final OverlayGraphics overlay;
    private final BoardArt art;

    ObjectPainter(OverlayGraphics overlay, BoardArt art) {
        this.overlay = overlay;
        this.art = art;
    }

    /** The visible objects. If there are too many to draw in one frame, their art is already drawn into one image. */
    record VisibleObjects(
            List<LevelObject> objects,
            boolean timeAdvanced,
            @Nullable Image image) {
        static VisibleObjects of(List<LevelObject> all, boolean timeAdvanced, Bounds view) {
            return new VisibleObjects(visible(all, view), timeAdvanced, null);
        }

        /** Finds the visible objects and draws their image. Any thread may call it. */
        static VisibleObjects drawn(List<LevelObject> all, boolean timeAdvanced, LayerView view, BoardArt art) {
            VisibleObjects visible = of(all, timeAdvanced, view.visibleBounds());
            return new VisibleObjects(visible.objects, timeAdvanced, view.image(art, visible::draw));
        }

        private void draw(CanvasArt canvas) {
            canvas.objects(objects.stream()
                    .filter(object -> !Selectables.isHive(object) && !(timeAdvanced && object instanceof Moving))
                    .toList());
            if (objects.stream().anyMatch(Selectables::isHive)) {
                canvas.hive();
            }
        }
    }

    /** Once time has advanced, moving objects are painted faintly at their start positions. */
    void paintObjects(VisibleObjects visible) {
        List<LevelObject> objects = visible.objects();
        if (visible.image() == null) {
            overlay.art(art, 1, visible::draw);
        } else {
            overlay.art(visible.image());
        }
        if (visible.timeAdvanced()) {
            overlay.art(
                    art,
                    START_POSITION_OPACITY,
                    canvas -> canvas.objects(
                            objects.stream().filter(Moving.class::isInstance).toList()));
        }
        objects.forEach(object -> paintRoute(object, objects.size() > MAX_DETAILED_OBJECTS));
    }

    void paintPlacementPreview(List<LevelObject> all) {
        List<LevelObject> visible = visible(all, overlay.visibleBounds());
        overlay.art(art, PREVIEW_OPACITY, canvas -> canvas.objects(visible));
        for (LevelObject object : visible) {
            if (object instanceof PolylineObject line) {
                overlay.stroke(Color.WHITE, 1.5, 5, 4).levelPath(line.flattenedForDisplay());
                overlay.stroke(OverlayGraphics.DARK, 1).fill(Color.WHITE);
                line.points().forEach(point -> overlay.dot(point, 3));
            }
        }
    }

    /** Paints the links and wires whose two ids match the predicate. */
    void paintLinks(Level level, BiPredicate<String, String> wanted) {
        WirePainter.paint(overlay, art, level, wanted, false);
        Map<String, Linked> byId = new HashMap<>();
        ObjectEdits.linked(level).forEach(linked -> byId.put(linked.id(), linked));
        for (Linked from : byId.values()) {
            Linked to = byId.get(from.to());
            if (to != null && wanted.test(from.id(), to.id())) {
                Point start = ObjectGeometry.origin(from);
                Point end = ObjectGeometry.origin(to);
                double direction = ObjectTransforms.direction(start, end);
                boolean drawnFromOtherEnd =
                        from.id().equals(to.to()) && from.id().compareTo(to.id()) > 0;
                paintLink(
                        ObjectTransforms.towards(start, direction, from.radius()),
                        ObjectTransforms.towards(end, direction, -to.radius() - 6 / overlay.zoom()),
                        !drawnFromOtherEnd);
            }
        }
    }

    void paintLink(Point from, Point to, boolean withLine) {
        if (withLine) {
            overlay.stroke(OverlayGraphics.LINK.darker(), 2, 6, 5).levelPath(List.of(from, to));
        }
        if (overlay.visibleBounds().contains(to.x(), to.y()) && overlay.hasRoomForMark()) {
            overlay.stroke(OverlayGraphics.DARK, 1)
                    .fill(OverlayGraphics.LINK)
                    .arrowhead(to, ObjectTransforms.direction(from, to), 7);
        }
    }

    void paintSelection(List<LevelObject> all) {
        List<LevelObject> visible = visible(all, overlay.visibleBounds());
        for (LevelObject object : visible) {
            if (visible.size() > MAX_DETAILED_OBJECTS) {
                overlay.stroke(OverlayGraphics.SELECTION, 1).strokeRect(object.bounds());
                continue;
            }
            paintOutline(object, Color.WHITE, 3.5);
            paintOutline(object, OverlayGraphics.SELECTION, 2);
            ObjectEditors.of(object)
                    .range(object)
                    .ifPresent(range -> overlay.stroke(OverlayGraphics.DANGER, 1.5, 5, 5)
                            .circle(ObjectGeometry.origin(object), range));
        }
        if (all.size() > 1) {
            overlay.stroke(OverlayGraphics.SELECTION, 1)
                    .strokeRect(ObjectGeometry.bounds(all).grown(Handle.GROUP_MARGIN / overlay.zoom()));
        }
    }

    void paintOutline(LevelObject object, Color color, double width) {
        overlay.stroke(color, width);
        if (object instanceof RoundObject round) {
            overlay.circle(ObjectGeometry.origin(round), round.radius());
        } else if (object instanceof RectangularObject rectangle) {
            overlay.path(ObjectGeometry.corners(rectangle));
        } else if (object instanceof PolylineObject line && line.points().size() > 1) {
            overlay.levelPath(line.flattenedForDisplay());
        } else if (object instanceof PolylineObject line) {
            overlay.circle(ObjectGeometry.origin(line), line.reach());
        }
    }

    private void paintRoute(LevelObject object, boolean simplified) {
        if (object instanceof Moving
                && object instanceof PolylineObject line
                && line.points().size() > 1
                && overlay.hasRoomForMark()) {
            if (simplified) {
                overlay.stroke(PATH, 1).levelPath(line.flattened(line.segmentsPerSpanWithin(256)));
                return;
            }
            overlay.stroke(PATH, 1.5, 5, 4).levelPath(line.flattenedForDisplay());
            overlay.stroke(PATH, 1).fill(PATH);
            Bounds view = overlay.visibleBounds().grown(4 / overlay.zoom());
            line.points().stream()
                    .skip(1)
                    .filter(point -> view.contains(point.x(), point.y()) && overlay.hasRoomForMark())
                    .forEach(point -> overlay.dot(point, 2));
        }
    }

    private static List<LevelObject> visible(List<LevelObject> all, Bounds visibleBounds) {
        return all.stream()
                .filter(object -> ObjectGeometry.paintBounds(object).intersects(visibleBounds))
                .toList();
    }
}
