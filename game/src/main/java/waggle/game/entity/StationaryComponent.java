package waggle.game.entity;

import waggle.game.graphics.SpriteState;
import waggle.levels.model.Point;

/** An object that stays in its place, and wobbles after each of its events. */
public class StationaryComponent extends SpriteComponent {
    final Point centre;
    private final int index;
    private final double wobbleAmplitude;

    /** {@code wobbleAmplitude} is a share of the sprite's size; 0 for no wobble. */
    public StationaryComponent(ObjectSpawn spawn, double wobbleAmplitude) {
        super(spawn);
        this.wobbleAmplitude = wobbleAmplitude;
        index = spawn.index();
        centre = spawn.object().bounds().centre();
    }

    protected SpriteState state() {
        return SpriteState.NORMAL;
    }

    @Override
    public void onUpdate(double seconds) {
        show(state(), centre.x(), centre.y(), 0);
        double growth = wobbleAmplitude * context.wobble(context.eventTimes().since(index));
        stretch(growth, growth);
    }
}
