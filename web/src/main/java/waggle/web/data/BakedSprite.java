package waggle.web.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.play.object.SpriteState;

/**
 * The art of an object, the hive or the bee.
 *
 * @param custom whether it is the level's own picture
 * @param states the layers of each state that has art, from the bottom up
 */
public record BakedSprite(boolean custom, Map<SpriteState, List<SpriteLayer>> states) {
    /** The layers to draw, from the bottom up. A state with no art of its own shows the normal art. */
    public List<SpriteLayer> layers(SpriteState state) {
        List<SpriteLayer> own = states.get(state);
        return own != null ? own : states.getOrDefault(SpriteState.NORMAL, List.of());
    }

    static BakedSprite read(DataReader in) {
        boolean custom = in.flag();
        Map<SpriteState, List<SpriteLayer>> states = new HashMap<>();
        for (SpriteState state : SpriteState.values()) {
            if (in.flag()) {
                states.put(state, in.list(SpriteLayer::read));
            }
        }
        return new BakedSprite(custom, states);
    }

    void write(DataWriter out) {
        out.flag(custom);
        for (SpriteState state : SpriteState.values()) {
            List<SpriteLayer> layers = states.get(state);
            out.flag(layers != null);
            if (layers != null) {
                out.list(layers, SpriteLayer::write);
            }
        }
    }
}
