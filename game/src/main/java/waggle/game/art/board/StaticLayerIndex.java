package waggle.game.art.board;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import waggle.game.art.draw.PaintRecording;
import waggle.game.art.object.ArtContext;
import waggle.game.art.object.ObjectView;
import waggle.game.art.object.ObjectViews;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;
import waggle.levels.play.object.SpriteState;

/** Records the area that each object of a level paints, and which objects are painted once, into the static layer. */
final class StaticLayerIndex {

    private static final int CELL = 32;
    /** The side of the squares in which {@link #MOST_RAISED_WORK} is counted. */
    private static final int REGION = 1_024;
    /** The limit on the work of painting a region's raised objects, in the units of {@link PaintRecording}. */
    private static final double MOST_RAISED_WORK = 400_000;

    /**
     * The left, top, right and bottom of each object. A linear scan of 50,000 boxes is quick next to painting one tile.
     */
    private final float[] boxes;

    private final BitSet staticObjects = new BitSet();

    StaticLayerIndex(Level level, ArtContext art) {
        Map<Point, Double> raisedWork = new HashMap<>();
        List<LevelObject> objects = level.objects();
        boxes = new float[4 * objects.size()];
        int columns = (int) (level.width() / CELL) + 1;
        int rows = (int) (level.height() / CELL) + 1;
        var entityCells = new EntityCells(columns, rows);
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
                        case STATIC_IF_POSSIBLE -> {
                            boolean unchanging =
                                    !isAnimated(object) && object.when().isEmpty();
                            yield entityCells.place(object.bounds(), unchanging)
                                    || (unchanging && !mayRaise(view, art, raisedWork));
                        }
                        case DYNAMIC -> entityCells.place(object.bounds(), false);
                        case LINE, MOVING -> false;
                    });
        }
    }

    /** The cells of the board that entities cover. */
    private static final class EntityCells {
        private final int columns;
        private final BitSet[] rows;
        /** Rows that are fully covered are skipped, or each of many large objects would mark the whole board again. */
        private final BitSet fullRows = new BitSet();

        EntityCells(int columns, int rowCount) {
            this.columns = columns;
            rows = new BitSet[rowCount];
            Arrays.setAll(rows, row -> new BitSet());
        }

        /**
         * Returns whether an object goes in the static layer, and otherwise marks the cells that it covers. An object
         * that overlaps an earlier entity cannot go there, because the static layer is drawn beneath all entities.
         */
        boolean place(Bounds box, boolean unchanging) {
            int left = cell(box.left(), columns);
            int end = cell(box.right(), columns) + 1;
            int top = cell(box.top(), rows.length);
            int bottom = cell(box.bottom(), rows.length);
            if (unchanging
                    && Arrays.stream(rows, top, bottom + 1)
                            .allMatch(row -> row.get(left, end).isEmpty())) {
                return true;
            }
            for (int row = fullRows.nextClearBit(top); row <= bottom; row = fullRows.nextClearBit(row + 1)) {
                rows[row].set(left, end);
                fullRows.set(row, rows[row].nextClearBit(0) == columns);
            }
            return false;
        }
    }

    /**
     * Whether an unchanging object may be raised to an entity in order to stay on top. Entities are always painted in
     * full detail, so in a crowded region the object stays in the static layer.
     */
    private static boolean mayRaise(ObjectView<?> view, ArtContext art, Map<Point, Double> raisedWork) {
        Bounds box = view.paintBounds();
        // A large object is visible from far away, so it is counted in a proportionally larger region.
        double side =
                REGION * Math.max(1, Integer.highestOneBit((int) (Math.max(box.width(), box.height()) / REGION * 2)));
        var region = new Point(
                side * (Math.floor(box.centre().x() / side) + 0.5),
                side * (Math.floor(box.centre().y() / side) + 0.5));
        return raisedWork.getOrDefault(region, 0.0) < MOST_RAISED_WORK
                && raisedWork.merge(
                                region,
                                PaintRecording.FIGURE_WORK
                                        + view.sprite(art, SpriteState.NORMAL, 1)
                                                .figure(0, 0)
                                                .detailWork(),
                                Double::sum)
                        < MOST_RAISED_WORK;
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

    /** The indexes of the objects that may show in an area, in drawing order. */
    int[] near(Bounds area) {
        IntStream.Builder indexes = IntStream.builder();
        float left = (float) area.left();
        float top = (float) area.top();
        float right = (float) area.right();
        float bottom = (float) area.bottom();
        for (int i = 0; i < boxes.length; i += 4) {
            if (boxes[i] <= right && boxes[i + 2] >= left && boxes[i + 1] <= bottom && boxes[i + 3] >= top) {
                indexes.add(i / 4);
            }
        }
        return indexes.build().toArray();
    }
}
