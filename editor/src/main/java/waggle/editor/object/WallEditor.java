package waggle.editor.object;

import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;

/** A wall that is made brittle starts at a speed that a strong launch has and a weak one lacks. */
final class WallEditor extends ObjectEditor {
    WallEditor(char shortcutKey) {
        super(shortcutKey);
    }

    @Override
    public double firstValue(Level level, FieldDescriptor field) {
        return Math.rint((level.physics().launchMin() + level.physics().launchMax()) / 2);
    }
}
