package waggle.game.board;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import waggle.game.object.ObjectView;
import waggle.game.object.ObjectViews;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;

/** Where each object of a level paints, and which objects are painted once, into the static layer. */
final class StaticLayerIndex {

    private static final int CELL = 32;

    /** Left, top, right and bottom of each object. A plain scan of 50,000 takes a small part of one tile's time. */
    private final float[] boxes;

    private final BitSet staticObjects = new BitSet();

    StaticLayerIndex(Level level) {
        List<LevelObject> objects = level.objects();
        boxes = new float[4 * objects.size()];
        int columns = (int) (level.width() / CELL) + 1;
        int rows = (int) (level.height() / CELL) + 1;
        BitSet[] entityCells = new BitSet[rows];
        Arrays.setAll(entityCells, row -> new BitSet());
        for (int i = 0; i < objects.size(); i++) {
            LevelObject object = objects.get(i);
            ObjectView<?> view = ObjectViews.of(object);
            Bounds paint = view.paintBounds();
            boxes[4 * i] = (float) paint.left();
            boxes[4 * i + 1] = (float) paint.top();
            boxes[4 * i + 2] = (float) paint.right();
            boxes[4 * i + 3] = (float) paint.bottom();
            staticObjects.set(
                    i,
                    switch (view.placement()) {
                        case STATIC -> true;
                        case STATIC_IF_POSSIBLE ->
                            place(
                                    object.bounds(),
                                    !isAnimated(object) && object.when().isEmpty(),
                                    entityCells,
                                    columns);
                        case DYNAMIC -> place(object.bounds(), false, entityCells, columns);
                        case LINE, MOVING -> false;
                    });
        }
    }

    /**
     * Whether an object goes in the static layer; if not, marks the cells that it covers. One that lies over an earlier
     * entity cannot, because the static layer is drawn beneath all entities.
     */
    private static boolean place(Bounds box, boolean unchanging, BitSet[] taken, int columns) {
        int left = cell(box.left(), columns);
        int right = cell(box.right(), columns);
        List<BitSet> rows =
                Arrays.asList(taken).subList(cell(box.top(), taken.length), cell(box.bottom(), taken.length) + 1);
        if (unchanging && rows.stream().allMatch(row -> row.get(left, right + 1).isEmpty())) {
            return true;
        }
        rows.forEach(row -> row.set(left, right + 1));
        return false;
    }

    private static int cell(double coordinate, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (coordinate / CELL)));
    }

    private static boolean isAnimated(LevelObject object) {
        Sprite sprite = object.sprite();
        return sprite instanceof Sprite.SpriteSheet sheet
                ? sheet.columns() * sheet.rows() > 1
                : sprite != null && sprite.files().size() > 1;
    }

    boolean isStatic(int index) {
        return staticObjects.get(index);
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
