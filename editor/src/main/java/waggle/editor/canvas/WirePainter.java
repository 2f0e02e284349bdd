package waggle.editor.canvas;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.MeasuredPath;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.game.art.board.BoardArt;
import waggle.game.ui.FxColors;
import waggle.levels.model.Condition;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;

/**
 * Paints a wire from each switch to the objects that it controls. A wire ends in a plus if the signal makes the object
 * appear, and in a minus if it makes the object vanish.
 */
final class WirePainter {
    /** More wires than this would hide the board, so only the selection's wires are then painted. */
    private static final int MAX_WIRES = 200;

    private static final int SEGMENTS = 16;
    /** How far a wire bends, as a fraction of its length, so that wires along one row stay apart. */
    private static final double BEND = 0.12;

    private record Wire(Signal signal, SignalSource from, LevelObject to) {}

    private WirePainter() {}

    /** Paints the wires whose two ids match the predicate. */
    static void paint(
            OverlayGraphics overlay, BoardArt art, Level level, BiPredicate<String, String> wanted, boolean bold) {
        List<LevelObject> objects = level.objects();
        List<Wire> wires = Signal.allIn(level).values().stream()
                .flatMap(signal -> signal.switches().stream()
                        .limit(MAX_WIRES)
                        .flatMap(from -> signal.targets().stream()
                                .map(to -> new Wire(signal, (SignalSource) objects.get(from), objects.get(to)))))
                .filter(wire -> wanted.test(wire.from().id(), wire.to().id()))
                .limit(MAX_WIRES + 1)
                .toList();
        if (bold || wires.size() <= MAX_WIRES) {
            Set<List<String>> groupsDone = new HashSet<>();
            for (Wire wire : wires) {
                // One wire stands for a whole group until either end is selected.
                String group = wire.to().group();
                if (bold
                        || group.isEmpty()
                        || groupsDone.add(
                                List.of(wire.from().id(), group, wire.to().when()))) {
                    paintWire(overlay, art, wire, bold);
                }
            }
        }
    }

    private static void paintWire(OverlayGraphics overlay, BoardArt art, Wire wire, boolean bold) {
        Point centre = ObjectGeometry.origin(wire.from());
        Point end = end(wire.to(), centre);
        double direction = ObjectTransforms.direction(centre, end);
        Point start = ObjectTransforms.towards(centre, direction, wire.from().radius());
        double length = start.distanceTo(end);
        List<Point> line = IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(i -> (double) i / SEGMENTS)
                .mapToObj(along -> ObjectTransforms.towards(
                        ObjectTransforms.towards(start, direction, along * length),
                        direction + 90,
                        4 * along * (1 - along) * BEND * length))
                .toList();
        Color color = FxColors.of(art.signalStyle(wire.signal().name()).rgb());
        overlay.stroke(bold ? OverlayGraphics.DARK : OverlayGraphics.SHADOW, bold ? 4.5 : 2.5)
                .path(line);
        overlay.stroke(color, bold ? 2.5 : 1.2).path(line);
        overlay.stroke(color, 2).fill(OverlayGraphics.DARK).dot(end, 6);
        double half = 3.5 / overlay.zoom();
        overlay.stroke(Color.WHITE, 1.5).line(end.plus(-half, 0), end.plus(half, 0));
        if (Condition.of(wire.to()).orElseThrow().whileOn()) {
            overlay.line(end.plus(0, -half), end.plus(0, half));
        }
    }

    private static Point end(LevelObject target, Point from) {
        if (target instanceof PolylineObject line) {
            if (line instanceof Moving || line.points().size() == 1) {
                return ObjectEditors.of(line).startPosition(line);
            }
            MeasuredPath path = new MeasuredPath(line.flattenedForDisplay());
            // The wire ends away from the middle, because the game shows the signal's symbol there.
            return path.at(path.length() / 4);
        }
        Point centre = ObjectGeometry.origin(target);
        return target instanceof RoundObject round
                ? ObjectTransforms.towards(centre, ObjectTransforms.direction(centre, from), round.radius())
                : centre;
    }
}
