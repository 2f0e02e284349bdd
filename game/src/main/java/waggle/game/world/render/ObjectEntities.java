package waggle.game.world.render;

import com.almasb.fxgl.entity.Entity;
import com.almasb.fxgl.entity.GameWorld;
import com.almasb.fxgl.entity.component.Component;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import waggle.game.art.board.BoardArt;
import waggle.game.art.object.LineView;
import waggle.game.art.object.ObjectViews;
import waggle.game.world.entity.LineComponent;
import waggle.game.world.entity.RenderContext;
import waggle.game.world.entity.SpriteComponent;
import waggle.levels.model.LevelObject;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.ObjectAnimators;

/** Keeps an entity for each object in the display list, and none for the rest. */
final class ObjectEntities {
    private final RenderContext context;
    private final GameWorld world;
    private final Map<Appearance, Entity> entities = new HashMap<>();
    private List<Appearance> listed = List.of();

    ObjectEntities(RenderContext context, GameWorld world) {
        this.context = context;
        this.world = world;
    }

    void update(List<Appearance> objects) {
        if (objects.equals(listed)) {
            return;
        }
        Set<Appearance> kept = new HashSet<>(objects);
        for (Appearance old : listed) {
            if (!kept.contains(old)) {
                Objects.requireNonNull(entities.remove(old)).removeFromWorld();
            }
        }
        objects.forEach(appearance -> entities.computeIfAbsent(appearance, this::spawn));
        listed = objects;
    }

    /** The level's order is the drawing order, so an object's index is its z-index. The entity's type is its kind. */
    private Entity spawn(Appearance appearance) {
        BoardArt art = context.art();
        LevelObject object = context.attempt().level().objects().get(appearance.object());
        Component component = ObjectViews.of(object) instanceof LineView line
                ? new LineComponent(context, appearance, (state, scale) -> line.lineArt(art.context(), state, scale))
                : new SpriteComponent(
                        context,
                        appearance,
                        ObjectAnimators.of(object).spriteRadius(),
                        (state, scale) -> art.look(object, state, scale));
        Entity entity = Entities.of(appearance.object(), component);
        entity.setType(object.kind());
        world.addEntity(entity);
        return entity;
    }
}
