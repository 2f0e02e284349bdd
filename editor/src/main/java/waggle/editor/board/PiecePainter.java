package waggle.editor.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import javafx.scene.paint.Color;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Roster;
import waggle.editor.edit.Shapes;
import waggle.editor.edit.Transforms;
import waggle.editor.tool.Handle;
import waggle.game.art.BoardArt;
import waggle.levels.model.Bounds;
import waggle.levels.model.Disc;
import waggle.levels.model.Hornet;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Line;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.Slab;
import waggle.levels.model.Wasp;
import waggle.levels.model.Wormhole;

/** Paints pieces in the game's art, with what only a designer sees: paths, links and outlines. */
final class PiecePainter {
    private static final Color PATH = Color.web("#5a1a0a", 0.65);
    private static final double GHOST = 0.6;
    private static final double ABSENT = 0.3;

    /** With more pieces than this in sight, fine marks could not be told apart, and plain ones are much quicker. */
    private static final int CROWD = 300;

    private final Pen pen;
    private final BoardArt art;

    PiecePainter(Pen pen, BoardArt art) {
        this.pen = pen;
        this.art = art;
    }

    static boolean flies(LevelObject piece) {
        return piece instanceof Wasp || piece instanceof RoamingWasp || piece instanceof Hornet;
    }

    /** With {@code away}, the time slider shows the wasps elsewhere, so their starting places are faint. */
    int pieces(List<LevelObject> all, boolean away) {
        List<LevelObject> pieces = inSight(all);
        pen.art(art, 1, canvas -> {
            for (LevelObject piece : pieces) {
                if (Pieces.isHive(piece)) {
                    canvas.hive();
                } else if (!(away && flies(piece))) {
                    canvas.object(piece);
                }
            }
        });
        if (away) {
            pen.art(
                    art,
                    ABSENT,
                    canvas -> pieces.stream().filter(PiecePainter::flies).forEach(canvas::object));
        }
        pieces.forEach(piece -> route(piece, pieces.size() > CROWD));
        return pieces.size();
    }

    void ghosts(List<LevelObject> all) {
        List<LevelObject> ghosts = inSight(all);
        pen.art(art, GHOST, canvas -> ghosts.forEach(canvas::object));
        for (LevelObject ghost : ghosts) {
            if (ghost instanceof Line line) {
                pen.stroke(Color.WHITE, 1.5, 5, 4).path(Shapes.course(line));
                pen.stroke(Pen.INK, 1).fill(Color.WHITE);
                line.points().forEach(point -> pen.dot(point, 3));
            }
        }
    }

    /** The links whose two ends pass the test. */
    void links(Level level, BiPredicate<String, String> wanted) {
        Map<String, Wormhole> wormholes = new HashMap<>();
        Roster.wormholes(level).forEach(wormhole -> wormholes.put(wormhole.id(), wormhole));
        for (Wormhole from : wormholes.values()) {
            Wormhole to = wormholes.get(from.to());
            if (to != null && wanted.test(from.id(), to.id())) {
                Point start = Shapes.origin(from);
                Point end = Shapes.origin(to);
                double direction = Transforms.direction(start, end);
                boolean drawnFromOtherEnd =
                        from.id().equals(to.to()) && from.id().compareTo(to.id()) > 0;
                link(
                        Transforms.towards(start, direction, from.radius()),
                        Transforms.towards(end, direction, -to.radius() - 6 / pen.zoom()),
                        !drawnFromOtherEnd);
            }
        }
    }

    void link(Point from, Point to, boolean withLine) {
        if (withLine) {
            pen.stroke(Pen.LINK.darker(), 2, 6, 5).path(List.of(from, to));
        }
        if (pen.seen().contains(to.x(), to.y())) {
            pen.stroke(Pen.INK, 1).fill(Pen.LINK).arrowhead(to, Transforms.direction(from, to), 7);
        }
    }

    void selection(List<LevelObject> all) {
        List<LevelObject> pieces = inSight(all);
        for (LevelObject piece : pieces) {
            if (pieces.size() > CROWD) {
                pen.stroke(Pen.SELECTION, 1).frame(piece.bounds());
                continue;
            }
            outline(piece, Color.WHITE, 3.5);
            outline(piece, Pen.SELECTION, 2);
            if (piece instanceof Hornet hornet) {
                pen.stroke(Pen.DANGER, 1.5, 5, 5).circle(Shapes.origin(hornet), hornet.sight());
            }
        }
        if (all.size() > 1) {
            pen.stroke(Pen.SELECTION, 1).frame(Shapes.bounds(all).grown(Handle.GROUP_MARGIN / pen.zoom()));
        }
    }

    void outline(LevelObject piece, Color color, double width) {
        pen.stroke(color, width);
        if (piece instanceof Disc disc) {
            pen.circle(Shapes.origin(disc), disc.radius());
        } else if (piece instanceof Slab slab) {
            pen.path(Shapes.corners(slab));
        } else if (piece instanceof Line line && line.points().size() > 1) {
            pen.path(Shapes.course(line));
        } else if (piece instanceof Line line) {
            pen.circle(Shapes.origin(line), line.reach());
        }
    }

    private void route(LevelObject piece, boolean plain) {
        if (piece instanceof Wasp wasp && wasp.path().size() > 1) {
            List<Point> course = Shapes.course(wasp);
            if (plain) {
                pen.stroke(PATH, 1).path(course);
                return;
            }
            pen.stroke(PATH, 1.5, 5, 4).path(course);
            pen.stroke(PATH, 1).fill(PATH);
            wasp.path().stream().skip(1).forEach(point -> pen.dot(point, 2));
        }
    }

    private List<LevelObject> inSight(List<LevelObject> pieces) {
        Bounds seen = pen.seen();
        return pieces.stream()
                .filter(piece -> Shapes.reach(piece).intersects(seen))
                .toList();
    }
}
