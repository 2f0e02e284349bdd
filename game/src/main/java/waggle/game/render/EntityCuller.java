package waggle.game.render;

import com.almasb.fxgl.entity.Entity;
import com.almasb.fxgl.entity.GameWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.game.board.BoardArt;
import waggle.game.entity.ObjectSpawn;
import waggle.game.entity.RenderContext;
import waggle.game.object.ObjectView;
import waggle.game.object.ObjectViews;
import waggle.levels.flight.Pose;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Keeps an entity for each object that is in sight, and none for the rest. */
final class EntityCuller {

    /** An entity comes this far before the edge of the view, and goes twice as far beyond it. */
    private static final double MARGIN = 40;
    /** More objects than this in one view cannot be told apart, and would use up the memory. */
    private static final int MOST_ENTITIES = 2_500;

    /** The list of nearby objects is made again when the view has moved this far. */
    private static final double NEARBY = 500;

    private static final class CulledObject {
        final int index;
        final LevelObject object;
        final Point centre;
        final double reach;
        final boolean moves;

        /** All that it can ever cover; null if it may go anywhere. */
        final @Nullable Bounds range;

        @Nullable
        Entity entity;

        CulledObject(int index, LevelObject object) {
            this.index = index;
            this.object = object;
            centre = object.bounds().centre();
            moves = object instanceof Moving;
            reach = ObjectViews.of(object).spriteRadius();
            range = moves && !(object instanceof PolylineObject)
                    ? null
                    : object.bounds().grown(reach + 2 * MARGIN);
        }
    }

    private final RenderContext context;
    private final BoardArt art;
    private final GameWorld world;
    private final List<CulledObject> objects = new ArrayList<>();
    private final Pose pose = new Pose();
    private final List<CulledObject> nearby = new ArrayList<>();
    private @Nullable Bounds nearbyArea;

    EntityCuller(RenderContext context, BoardArt art, GameWorld world) {
        this.art = art;
        this.context = context;
        this.world = world;
        List<LevelObject> all = context.attempt().level().objects();
        for (int index = 0; index < all.size(); index++) {

            if (!art.isStatic(index) || ObjectViews.of(all.get(index)).needsEntityWhenStatic()) {
                objects.add(new CulledObject(index, all.get(index)));
            }
        }
    }

    void update() {
        findNearby(context.camera().view());
        for (CulledObject culled : nearby) {
            boolean away = culled.moves && context.attempt().locate(culled.index, pose);
            double x = away ? pose.x() : culled.centre.x();
            double y = away ? pose.y() : culled.centre.y();
            if (culled.entity == null) {
                if (context.camera().isVisible(x, y, culled.reach + MARGIN)
                        && world.getEntities().size() < MOST_ENTITIES) {
                    culled.entity = spawn(culled);
                }
            } else if (!context.camera().isVisible(x, y, culled.reach + 2 * MARGIN)) {
                culled.entity.removeFromWorld();
                culled.entity = null;
            }
        }
    }

    /** So that a frame's work does not grow with the level. What has an entity stays listed until it has lost that. */
    private void findNearby(Bounds view) {
        if (nearbyArea != null && nearbyArea.contains(view)) {
            return;
        }
        nearbyArea = view.grown(NEARBY);
        nearby.clear();
        for (CulledObject culled : objects) {
            if (culled.range == null || culled.entity != null || culled.range.intersects(nearbyArea)) {
                nearby.add(culled);
            }
        }
    }

    /** The level's order is the drawing order, so an object's index is its z-index. The entity's type is its kind. */
    private Entity spawn(CulledObject culled) {
        ObjectView<?> view = ObjectViews.of(culled.object);
        var spawn = new ObjectSpawn(
                context,
                culled.index,
                art.isStatic(culled.index),
                culled.reach,
                (state, scale) -> art.look(culled.object, state, scale),
                view.badges(art.context()));
        Entity entity = Entities.of(culled.index, view.createComponent(spawn, art.context()));
        entity.setType(culled.object.kind());
        world.addEntity(entity);
        return entity;
    }

    /** The objects that entities draw. */
    Stream<LevelObject> objects() {
        return objects.stream().filter(culled -> !art.isStatic(culled.index)).map(culled -> culled.object);
    }
}
