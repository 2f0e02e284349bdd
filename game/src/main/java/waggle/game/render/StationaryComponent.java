package waggle.game.render;

import waggle.game.art.SpriteState;
import waggle.levels.model.Point;

/** An object that stays in its place, and wobbles when the bee knocks it. */
class StationaryComponent extends SpriteComponent {
    final int index;
    final Point centre;
    private final double springiness;

    StationaryComponent(RenderContext context, int index, double springiness) {
        super(context, context.attempt().level().objects().get(index));
        this.index = index;
        this.springiness = springiness;
        centre = context.attempt().level().objects().get(index).bounds().centre();
    }

    SpriteState state() {
        return SpriteState.CALM;
    }

    @Override
    public void onUpdate(double seconds) {
        show(state(), centre.x(), centre.y(), 0);
        double swell = springiness * context.wobble(context.eventTimes().since(index));
        stretch(swell, swell);
    }
}
