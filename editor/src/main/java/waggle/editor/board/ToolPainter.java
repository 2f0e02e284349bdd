package waggle.editor.board;

import java.util.Optional;
import javafx.scene.paint.Color;
import waggle.editor.edit.Transforms;
import waggle.editor.tool.Feedback;
import waggle.editor.tool.Handle;
import waggle.editor.tool.Toolbox;
import waggle.levels.model.Point;

/** Paints what the active tool shows: handles, guides, and what a click would place. */
final class ToolPainter {
    private static final Color GUIDE = Color.web("#ff2d95");

    private final Pen pen;
    private final PiecePainter pieces;

    ToolPainter(Pen pen, PiecePainter pieces) {
        this.pen = pen;
        this.pieces = pieces;
    }

    void paint(Toolbox toolbox) {
        Feedback feedback = toolbox.feedback();
        feedback.hovered().ifPresent(piece -> pieces.outline(piece, Color.WHITE, 2));
        pieces.ghosts(feedback.ghosts());
        feedback.guides().forEach(guide -> pen.stroke(GUIDE, 1).line(guide.from(), guide.to()));
        feedback.link().ifPresent(link -> pieces.link(link.from(), link.to(), true));
        feedback.box().ifPresent(box -> {
            pen.fill(Pen.SELECTION.deriveColor(0, 1, 1, 0.2)).shade(box);
            pen.stroke(Pen.SELECTION, 1).frame(box);
        });
        Optional<Point> pointed = feedback.hoveredHandle().map(Handle::at);
        toolbox.handles()
                .forEach(handle ->
                        handle(handle, pointed.filter(handle.at()::equals).isPresent() ? 1.5 : 0));
        if (!feedback.readout().isEmpty()) {
            toolbox.pointer().ifPresent(pointer -> pen.label(pointer, feedback.readout(), Pen.INK));
        }
    }

    /** Each role has a shape of its own, as well as a colour. */
    private void handle(Handle handle, double swell) {
        Point at = handle.at();
        double direction = Transforms.direction(handle.stem(), at);
        switch (handle.role()) {
            case SIZE -> pen.stroke(Pen.SELECTION, 2).fill(Color.WHITE).square(at, 4 + swell);
            case POINT -> pen.stroke(Pen.SELECTION, 2).fill(Color.WHITE).dot(at, 5 + swell);
            case TURN -> {
                pen.stroke(Pen.SELECTION, 2).line(handle.stem(), at);
                pen.stroke(Color.WHITE, 2).fill(Pen.SELECTION).dot(at, 6 + swell);
            }
            case LINK -> {
                pen.stroke(Pen.LINK, 2).line(handle.stem(), at);
                pen.stroke(Color.WHITE, 1.5).fill(Pen.LINK.darker()).arrowhead(at, direction, 9 + swell);
            }
            case AIM -> {
                pen.stroke(Pen.INK, 5).line(handle.stem(), at);
                pen.stroke(Pen.HONEY, 3).line(handle.stem(), at);
                pen.stroke(Pen.INK, 1.5).fill(Pen.HONEY).arrowhead(at, direction, 11 + swell);
            }
        }
    }
}
