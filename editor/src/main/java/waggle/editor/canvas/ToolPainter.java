package waggle.editor.canvas;

import java.util.Optional;
import javafx.scene.paint.Color;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.Handle;
import waggle.editor.tool.ToolPreview;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** Paints what the active tool shows: handles, guides, and what a click would place. */
final class ToolPainter {
    private static final Color GUIDE = Color.web("#ff2d95");
    /** In screen pixels. */
    private static final double HANDLE_REACH = 8;

    private final OverlayGraphics overlay;
    private final ObjectPainter objectPainter;

    ToolPainter(OverlayGraphics overlay, ObjectPainter objects) {
        this.overlay = overlay;
        this.objectPainter = objects;
    }

    void paint(ToolManager toolManager) {
        ToolPreview preview = toolManager.preview();
        for (ToolPreview.PreviewLine axis : toolManager.symmetry().axes()) {
            overlay.stroke(OverlayGraphics.SHADOW, 1).line(axis.from(), axis.to());
            overlay.stroke(Color.WHITE, 1.5, 8, 6).line(axis.from(), axis.to());
        }
        if (!preview.course().isEmpty()) {
            overlay.stroke(Color.WHITE, 1.5, 5, 4).path(preview.course());
        }
        preview.hovered().ifPresent(object -> objectPainter.paintOutline(object, Color.WHITE, 2));
        objectPainter.paintPlacementPreview(preview.placement());
        preview.guides().forEach(guide -> overlay.stroke(GUIDE, 1).line(guide.from(), guide.to()));
        preview.link().ifPresent(link -> objectPainter.paintLink(link.from(), link.to(), true));
        preview.box().ifPresent(box -> {
            overlay.fill(OverlayGraphics.SELECTION.deriveColor(0, 1, 1, 0.2)).fillRect(box);
            overlay.stroke(OverlayGraphics.SELECTION, 1).strokeRect(box);
        });
        Optional<Point> pointed = preview.hoveredHandle().map(Handle::at);
        Bounds view = overlay.visibleBounds().grown(HANDLE_REACH / overlay.zoom());
        toolManager.handles().stream()
                .filter(handle -> handle.type() != Handle.HandleType.POINT
                        || (view.contains(handle.at().x(), handle.at().y()) && overlay.hasRoomForMark()))
                .forEach(handle ->
                        paintHandle(handle, pointed.filter(handle.at()::equals).isPresent() ? 1.5 : 0));
        preview.color()
                .ifPresent(color -> toolManager
                        .pointer()
                        .ifPresent(pointer -> overlay.stroke(Color.WHITE, 2.5)
                                .fill(Color.web(color))
                                .dot(pointer.plus(-22 / overlay.zoom(), -22 / overlay.zoom()), 14)));
        if (!preview.valueLabel().isEmpty()) {
            toolManager
                    .pointer()
                    .ifPresent(pointer -> overlay.label(pointer, preview.valueLabel(), OverlayGraphics.DARK));
        }
    }

    /** Each type of handle has its own shape as well as its own colour. */
    private void paintHandle(Handle handle, double hoverGrowth) {
        Point at = handle.at();
        double direction = ObjectTransforms.direction(handle.lineStart(), at);
        switch (handle.type()) {
            case RESIZE ->
                overlay.stroke(OverlayGraphics.SELECTION, 2).fill(Color.WHITE).square(at, 4 + hoverGrowth);
            case POINT ->
                overlay.stroke(OverlayGraphics.SELECTION, 2).fill(Color.WHITE).dot(at, 5 + hoverGrowth);
            case SELECTED_POINT ->
                overlay.stroke(OverlayGraphics.DARK, 2)
                        .fill(OverlayGraphics.ACCENT)
                        .dot(at, 6 + hoverGrowth);
            case ROTATE -> {
                overlay.stroke(OverlayGraphics.SELECTION, 2).line(handle.lineStart(), at);
                overlay.stroke(Color.WHITE, 2).fill(OverlayGraphics.SELECTION).dot(at, 6 + hoverGrowth);
            }
            case LINK, WIRE -> {
                overlay.stroke(OverlayGraphics.LINK, 2).line(handle.lineStart(), at);
                overlay.stroke(Color.WHITE, 1.5)
                        .fill(OverlayGraphics.LINK.darker())
                        .arrowhead(at, direction, 9 + hoverGrowth);
            }
            case AIM -> {
                overlay.stroke(OverlayGraphics.DARK, 5).line(handle.lineStart(), at);
                overlay.stroke(OverlayGraphics.ACCENT, 3).line(handle.lineStart(), at);
                overlay.stroke(OverlayGraphics.DARK, 1.5)
                        .fill(OverlayGraphics.ACCENT)
                        .arrowhead(at, direction, 11 + hoverGrowth);
            }
        }
    }
}
