package waggle.game.art;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import waggle.levels.model.Bounds;
import waggle.levels.model.Decoration;
import waggle.levels.model.Honey;
import waggle.levels.model.Hornet;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Sprite;
import waggle.levels.model.Text;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;
import waggle.levels.model.Web;
import waggle.levels.model.Wind;

/** Where each object of a level may leave paint, and which of them can be painted once and for all. */
final class StaticLayerIndex {
    /** Wings, leaves and glows reach this many radii. */
    private static final double OVERHANG = 1.7;

    private static final double PADDING = 30;
    private static final double CURVE_SWING = 0.3;
    private static final int CELL = 32;

    /** Left, top, right and bottom of each object. A plain scan of 50,000 takes a small part of one tile's time. */
    private final float[] boxes;

    private final BitSet scenery = new BitSet();

    StaticLayerIndex(Level level) {
        List<LevelObject> objects = level.objects();
        boxes = new float[4 * objects.size()];
        int columns = (int) (level.width() / CELL) + 1;
        int rows = (int) (level.height() / CELL) + 1;
        BitSet[] underLiveObjects = new BitSet[rows];
        Arrays.setAll(underLiveObjects, row -> new BitSet());
        for (int i = 0; i < objects.size(); i++) {
            LevelObject object = objects.get(i);
            Bounds paint = reach(object);
            boxes[4 * i] = (float) paint.left();
            boxes[4 * i + 1] = (float) paint.top();
            boxes[4 * i + 2] = (float) paint.right();
            boxes[4 * i + 3] = (float) paint.bottom();
            if (object instanceof Wall) {
                scenery.set(i);
            } else if (object.kind().category() != Kind.Category.ENEMY || object instanceof Web) {
                scenery.set(i, place(object, underLiveObjects, columns));
            }
        }
    }

    /** Whether the object is scenery. One that lies over an earlier live object is not, or it would show beneath it. */
    private static boolean place(LevelObject object, BitSet[] taken, int columns) {
        Bounds box = object.bounds();
        int left = cell(box.left(), columns);
        int right = cell(box.right(), columns);
        List<BitSet> rows =
                Arrays.asList(taken).subList(cell(box.top(), taken.length), cell(box.bottom(), taken.length) + 1);
        if (neverChanges(object)
                && rows.stream().allMatch(row -> row.get(left, right + 1).isEmpty())) {
            return true;
        }
        rows.forEach(row -> row.set(left, right + 1));
        return false;
    }

    private static int cell(double coordinate, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (coordinate / CELL)));
    }

    private static boolean neverChanges(LevelObject object) {
        Sprite sprite = object.sprite();
        boolean animated = sprite != null
                && (sprite instanceof Sprite.SpriteSheet || sprite.files().size() > 1);
        return !animated
                && (object instanceof Decoration
                        || object instanceof Honey
                        || object instanceof Wind
                        || object instanceof Web);
    }

    static Bounds reach(LevelObject object) {
        Bounds box = object.bounds();
        double beyond = PADDING;
        if (object instanceof Decoration decoration) {
            beyond += 2 * decoration.lineWidth() + (object instanceof Text text ? text.size() : 0);
        } else if (object instanceof RoundObject round) {
            beyond += Math.max(round.radius() * (OVERHANG - 1), object instanceof Hornet hornet ? hornet.sight() : 0);
        } else if (object instanceof PolylineObject line) {
            beyond += line.reach() * (OVERHANG - 1);
        }
        if (object instanceof Wasp wasp && wasp.curve()) {
            beyond += CURVE_SWING * Math.max(box.width(), box.height());
        }
        return box.grown(beyond);
    }

    boolean isScenery(int index) {
        return scenery.get(index);
    }

    /** Visits the indexes of the objects that may show in an area, in drawing order. */
    void visit(Bounds area, IntConsumer visitor) {
        float left = (float) area.left();
        float top = (float) area.top();
        float right = (float) area.right();
        float bottom = (float) area.bottom();
        for (int i = 0; i < boxes.length; i += 4) {
            if (boxes[i] <= right && boxes[i + 2] >= left && boxes[i + 1] <= bottom && boxes[i + 3] >= top) {
                visitor.accept(i / 4);
            }
        }
    }
}
