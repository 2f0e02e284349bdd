package waggle.levels.solver;

import java.util.stream.Stream;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Barrier;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;

/**
 * The most open and the most closed layout of a board whose walls and wormholes come and go. The layouts contain no
 * other objects, and are only used to measure distances.
 */
final class WallLayouts {
    private WallLayouts() {}

    /** Whether an object is a wall that can break or disappear, or a wormhole entrance that is not always present. */
    static boolean changes(LevelObject object) {
        return object instanceof Barrier wall
                ? wall.breaksAt() != null || !wall.when().isEmpty()
                : object instanceof Linked link
                        && link.to() != null
                        && !link.when().isEmpty();
    }

    /** Returns the layout with only the permanent walls, and with every wormhole. */
    static CompiledLevel open(Level level) {
        return compile(level, parts(level).filter(object -> !(object instanceof Barrier && changes(object))));
    }

    /** Returns the layout with every wall, in which only the permanent wormholes lead anywhere. */
    static CompiledLevel closed(Level level) {
        return compile(
                level,
                parts(level)
                        .map(object -> object instanceof Linked && changes(object) ? object.with("to", null) : object));
    }

    private static Stream<LevelObject> parts(Level level) {
        return level.objects().stream().filter(object -> object instanceof Barrier || object instanceof Linked);
    }

    private static CompiledLevel compile(Level level, Stream<LevelObject> objects) {
        return LevelCompiler.compile(
                level.withObjects(objects.map(object -> object.when().isEmpty() ? object : object.with("when", ""))
                        .toList()));
    }
}
