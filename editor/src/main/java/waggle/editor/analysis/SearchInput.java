package waggle.editor.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Physics;
import waggle.levels.model.Replay;
import waggle.levels.model.Scenery;

/**
 * The parts of a level that a search depends on. An edit that leaves them equal, such as an edit to scenery, starts no
 * search.
 */
record SearchInput(
        double width,
        double height,
        Hive hive,
        Physics physics,
        int chain,
        Goal goal,
        List<LevelObject> objects,
        @Nullable Replay proof) {
    static SearchInput of(Level level) {
        return new SearchInput(
                level.width(),
                level.height(),
                level.hive(),
                level.physics(),
                level.chain(),
                level.goal(),
                level.objects().stream()
                        .filter(object -> !(object instanceof Scenery))
                        .toList(),
                level.proof());
    }
}
