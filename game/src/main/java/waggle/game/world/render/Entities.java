package waggle.game.world.render;

import com.almasb.fxgl.entity.Entity;
import com.almasb.fxgl.entity.component.Component;

/** Makes FXGL entities. */
final class Entities {
    private Entities() {}

    static Entity of(int zIndex, Component component) {
        var entity = new Entity();
        entity.setZIndex(zIndex);
        entity.addComponent(component);
        return entity;
    }
}
