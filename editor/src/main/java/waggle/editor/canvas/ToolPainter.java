package waggle.editor.canvas;

import java.util.Optional;
import javafx.scene.paint.Color;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.Handle;
import waggle.editor.tool.ToolManager;
import waggle.editor.tool.ToolPreview;
import waggle.levels.model.Point;

/** Paints what the active tool shows: handles, guides, and what a click would place. */
final class ToolPainter {
    private static final Color GUIDE = Color.web("#ff2d95");

    private final OverlayGraphics overlay;
    private final ObjectPainter pieces;

    ToolPainter(OverlayGraphics overlay, ObjectPainter pieces) {
        this.overlay = overlay;
        this.pieces = pieces;
    }

    void paint(ToolManager toolbox) {
        ToolPreview feedback = toolbox.feedback();
        feedback.hovered().ifPresent(piece -> pieces.outline(piece, Color.WHITE, 2));
        pieces.ghosts(feedback.ghosts());
        feedback.guides().forEach(guide -> overlay.stroke(GUIDE, 1).line(guide.from(), guide.to()));
        feedback.link().ifPresent(link -> pieces.link(link.from(), link.to(), true));
        feedback.box().ifPresent(box -> {
            overlay.fill(OverlayGraphics.SELECTION.deriveColor(0, 1, 1, 0.2)).shade(box);
            overlay.stroke(OverlayGraphics.SELECTION, 1).frame(box);
        });
        Optional<Point> pointed = feedback.hoveredHandle().map(Handle::at);
        toolbox.handles()
                .forEach(handle ->
                        handle(handle, pointed.filter(handle.at()::equals).isPresent() ? 1.5 : 0));
        if (!feedback.readout().isEmpty()) {
            toolbox.pointer().ifPresent(pointer -> overlay.label(pointer, feedback.readout(), OverlayGraphics.INK));
        }
    }

    /** Each role has a shape of its own, as well as a colour. */
    private void handle(Handle handle, double swell) {
        Point at = handle.at();
        double direction = ObjectTransforms.direction(handle.stem(), at);
        switch (handle.role()) {
            case SIZE ->
                overlay.stroke(OverlayGraphics.SELECTION, 2).fill(Color.WHITE).square(at, 4 + swell);
            case POINT ->
                overlay.stroke(OverlayGraphics.SELECTION, 2).fill(Color.WHITE).dot(at, 5 + swell);
            case TURN -> {
                overlay.stroke(OverlayGraphics.SELECTION, 2).line(handle.stem(), at);
                overlay.stroke(Color.WHITE, 2).fill(OverlayGraphics.SELECTION).dot(at, 6 + swell);
            }
            case LINK -> {
                overlay.stroke(OverlayGraphics.LINK, 2).line(handle.stem(), at);
                overlay.stroke(Color.WHITE, 1.5)
                        .fill(OverlayGraphics.LINK.darker())
                        .arrowhead(at, direction, 9 + swell);
            }
            case AIM -> {
                overlay.stroke(OverlayGraphics.INK, 5).line(handle.stem(), at);
                overlay.stroke(OverlayGraphics.HONEY, 3).line(handle.stem(), at);
                overlay.stroke(OverlayGraphics.INK, 1.5)
                        .fill(OverlayGraphics.HONEY)
                        .arrowhead(at, direction, 11 + swell);
            }
        }
    }
}
