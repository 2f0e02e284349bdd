package waggle.editor.operation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import waggle.levels.model.LevelObject;

/**
 * Makes sets that compare objects by identity. An edit reuses the instances that it does not change, so identity finds
 * the changed ones without comparing fields.
 */
public final class ObjectIdentities {
    private ObjectIdentities() {}

    public static Set<LevelObject> of(List<LevelObject> objects) {
        Set<LevelObject> set = Collections.newSetFromMap(new IdentityHashMap<>(objects.size()));
        set.addAll(objects);
        return set;
    }
}
