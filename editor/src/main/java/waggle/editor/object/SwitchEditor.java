package waggle.editor.object;

import waggle.levels.model.LevelObject;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/** A switch uses its {@code seconds} field only in timer mode. */
final class SwitchEditor extends ObjectEditor {
    @Override
    public boolean uses(LevelObject object, String key) {
        return !key.equals("seconds") || ((SignalSource) object).mode() == SwitchMode.TIMER;
    }
}
