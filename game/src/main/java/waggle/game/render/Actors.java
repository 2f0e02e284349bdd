package waggle.game.render;

import com.almasb.fxgl.entity.Entity;
import com.almasb.fxgl.entity.EntityFactory;
import com.almasb.fxgl.entity.GameWorld;
import com.almasb.fxgl.entity.SpawnData;
import com.almasb.fxgl.entity.Spawns;
import com.almasb.fxgl.entity.component.Component;
import java.util.function.BiFunction;
import waggle.levels.model.Flower;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RoundObject;

/** Makes the entity for each kind of object. Public because FXGL calls it by reflection. */
public final class Actors implements EntityFactory {
    private static final String INDEX = "index";

    private final RenderContext context;

    Actors(RenderContext context) {
        this.context = context;
    }

    static Entity spawn(GameWorld world, LevelObject object, int index) {
        return world.spawn(object.kind().type(), new SpawnData().put(INDEX, index));
    }

    static Entity entity(int layer, Component component) {
        var entity = new Entity();
        entity.setZIndex(layer);
        entity.addComponent(component);
        return entity;
    }

    @Spawns("flower")
    public Entity flower(SpawnData data) {
        return acting(data, (index, object) -> new FlowerActor(context, index, (Flower) object));
    }

    @Spawns("star,dewdrop")
    public Entity pickup(SpawnData data) {
        return acting(data, (index, object) -> new PickupActor(context, index, (RoundObject) object));
    }

    @Spawns("wasp,hornet")
    public Entity stinger(SpawnData data) {
        return acting(data, (index, object) -> new StingerActor(context, index, object));
    }

    @Spawns("speedStrip")
    public Entity strip(SpawnData data) {
        return acting(data, (index, object) -> new StripActor(context, index));
    }

    @Spawns("wind,whirlwind")
    public Entity air(SpawnData data) {
        return acting(data, (index, object) -> new AirActor(context, index, object));
    }

    @Spawns("mushroom,wormhole")
    public Entity springy(SpawnData data) {
        return acting(data, (index, object) -> new StationaryComponent(context, index, 0.3));
    }

    @Spawns("web,honey,box,circle,oval,starShape,polygon,text,image")
    public Entity steady(SpawnData data) {
        return acting(data, (index, object) -> new StationaryComponent(context, index, 0));
    }

    /** The level's order is the drawing order, so an object's index is its layer. */
    private Entity acting(SpawnData data, BiFunction<Integer, LevelObject, SpriteComponent> actor) {
        int index = data.<Integer>get(INDEX);
        return entity(
                index, actor.apply(index, context.attempt().level().objects().get(index)));
    }
}
