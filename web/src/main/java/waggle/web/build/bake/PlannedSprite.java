package waggle.web.build.bake;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import waggle.game.art.draw.Figure;
import waggle.levels.play.object.SpriteState;
import waggle.web.data.BakedSprite;
import waggle.web.data.Picture;
import waggle.web.data.SpriteLayer;

/**
 * A {@link BakedSprite} whose pictures are yet to be painted.
 *
 * @param tiled whether its layers are the tiles of a line
 */
record PlannedSprite(boolean custom, boolean tiled, Map<SpriteState, List<PlannedLayer>> states) {
    /** The figures of the states that pass the test, once each. */
    List<Figure> figures(Predicate<SpriteState> wanted) {
        return states.entrySet().stream()
                .filter(state -> wanted.test(state.getKey()))
                .flatMap(state -> state.getValue().stream())
                .flatMap(layer -> layer.frames().stream())
                .map(PlannedPicture::figure)
                .distinct()
                .toList();
    }

    BakedSprite baked(Function<PlannedPicture, Picture> pictures) {
        Map<SpriteState, List<SpriteLayer>> baked = new EnumMap<>(SpriteState.class);
        states.forEach((state, layers) -> baked.put(
                state, layers.stream().map(layer -> layer.baked(pictures)).toList()));
        return new BakedSprite(custom, baked);
    }
}
