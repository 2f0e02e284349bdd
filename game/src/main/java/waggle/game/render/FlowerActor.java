package waggle.game.render;

import waggle.game.art.SpriteState;
import waggle.levels.model.Flower;

/** A flower, which fades as it gives up its nectar. */
final class FlowerActor extends StationaryComponent {
    private final Flower flower;

    FlowerActor(RenderContext context, int index, Flower flower) {
        super(context, index, 0.16);
        this.flower = flower;
    }

    @Override
    SpriteState state() {
        if (flower.endless()) {
            return SpriteState.CALM;
        }
        double left = flower.nectar() - context.attempt().taken(index);
        return SpriteState.ofNectar(left < 1e-6 ? 0 : left / flower.nectar());
    }
}
