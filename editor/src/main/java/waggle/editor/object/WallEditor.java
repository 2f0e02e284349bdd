package waggle.editor.object;

import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;

/** When a wall is made breakable, its breaking speed starts halfway between the weakest and the strongest launch. */
final class WallEditor extends ObjectEditor {
    WallEditor(char shortcutKey) {
        super(shortcutKey);
    }

    @Override
    public double firstValue(Level level, FieldDescriptor field) {
        return Math.rint((level.physics().launchMin() + level.physics().launchMax()) / 2);
    }
}
