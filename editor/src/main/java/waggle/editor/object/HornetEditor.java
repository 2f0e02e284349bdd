package waggle.editor.object;

import java.util.OptionalDouble;
import waggle.levels.model.Hornet;
import waggle.levels.model.LevelObject;

/** A selected hornet shows how far it sees. */
final class HornetEditor extends ObjectEditor {
    @Override
    public OptionalDouble range(LevelObject object) {
        return OptionalDouble.of(((Hornet) object).sight());
    }
}
