package waggle.editor.object;

import waggle.levels.model.LevelObject;
import waggle.levels.model.Wormhole;

/** A flipped wormhole turns the bee the other way. */
final class WormholeEditor extends ObjectEditor {
    WormholeEditor(char shortcutKey) {
        super(shortcutKey);
    }

    @Override
    public LevelObject flipFields(LevelObject object, boolean horizontally) {
        // Subtracted from zero, because negating 0 would give -0.0.
        return object.with("turn", 0.0 - ((Wormhole) object).turn());
    }
}
