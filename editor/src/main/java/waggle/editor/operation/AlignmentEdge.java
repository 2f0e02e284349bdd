package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** A line of a piece's box, by which pieces are aligned and spread out. */
public enum AlignmentEdge {
    LEFT,
    CENTRE,
    RIGHT,
    TOP,
    MIDDLE,
    BOTTOM;

    /** Puts this edge of each piece on that of the box round them all. A lone piece is aligned with the board. */
    public Level align(Level level, Set<String> ids) {
        List<LevelObject> pieces = Selectables.named(level, ids);
        double target = of(pieces.size() == 1 ? ObjectGeometry.board(level) : ObjectGeometry.bounds(pieces));
        return Selectables.change(level, ids, piece -> placed(piece, target));
    }

    /** Leaves the outer two pieces where they are, and spaces the others evenly between them. */
    public Level distribute(Level level, Set<String> ids) {
        List<LevelObject> pieces = new ArrayList<>(Selectables.named(level, ids));
        pieces.sort(Comparator.comparingDouble(piece -> of(piece.bounds())));
        double first = of(pieces.get(0).bounds());
        double gap = (of(pieces.get(pieces.size() - 1).bounds()) - first) / (pieces.size() - 1);
        Map<String, Double> targets = new HashMap<>();
        for (int i = 1; i < pieces.size() - 1; i++) {
            targets.put(pieces.get(i).id(), Math.round((first + i * gap) * 10) / 10.0);
        }
        return Selectables.change(
                level, targets.keySet(), piece -> placed(piece, Objects.requireNonNull(targets.get(piece.id()))));
    }

    private LevelObject placed(LevelObject piece, double target) {
        double distance = target - of(piece.bounds());
        return switch (this) {
            case LEFT, CENTRE, RIGHT -> ObjectTransforms.moved(piece, distance, 0);
            case TOP, MIDDLE, BOTTOM -> ObjectTransforms.moved(piece, 0, distance);
        };
    }

    private double of(Bounds box) {
        return switch (this) {
            case LEFT -> box.left();
            case CENTRE -> box.centre().x();
            case RIGHT -> box.right();
            case TOP -> box.top();
            case MIDDLE -> box.centre().y();
            case BOTTOM -> box.bottom();
        };
    }
}
