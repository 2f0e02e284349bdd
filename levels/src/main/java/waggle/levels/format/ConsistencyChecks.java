package waggle.levels.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;

/** Finds the errors of a level whose values are each in range but contradict one another. */
public final class ConsistencyChecks {
    private ConsistencyChecks() {}

    /**
     * The reader rejects a level that has any of these errors, so an editor should warn before it saves such a level.
     */
    public static List<Problem> of(Level level, String file, SourceMap sourceMap) {
        List<Problem> problems = new ArrayList<>();
        List<LevelObject> objects = level.objects();
        Map<String, Integer> indexById = new HashMap<>(2 * objects.size());
        for (int i = 0; i < objects.size(); i++) {
            String id = objects.get(i).id();
            Integer first = indexById.putIfAbsent(id, i);
            if (first != null) {
                problems.add(Problem.error(
                                ProblemCode.DUPLICATE_ID,
                                file,
                                sourceMap.ofObject(i, "id"),
                                "the id " + PlainText.quote(id) + " is repeated; it is first used on line "
                                        + sourceMap.ofObject(first, "id").line())
                        .about(id));
            }
        }
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i) instanceof Linked linked && linked.to() != null) {
                Integer target = indexById.get(linked.to());
                String linkError = target == null
                        ? "but no object has that id"
                        : target == i
                                ? "which is itself"
                                : objects.get(target).kind() == linked.kind()
                                        ? null
                                        : "which is not a " + linked.kind().type();
                if (linkError != null) {
                    problems.add(Problem.error(
                                    ProblemCode.INVALID_LINK,
                                    file,
                                    sourceMap.ofObject(i, "to"),
                                    linked.kind().type() + " " + PlainText.quote(linked.id()) + " leads to "
                                            + PlainText.quote(linked.to()) + ", " + linkError)
                            .about(linked.id()));
                }
            }
        }
        problems.addAll(SignalChecks.of(level, file, sourceMap));
        double side = Math.min(level.width(), level.height());
        if (side > 0 && 2 * level.physics().beeRadius() >= side) {
            problems.add(Problem.error(
                    ProblemCode.BEE_TOO_LARGE,
                    file,
                    sourceMap.ofKey("physics.beeRadius"),
                    "\"beeRadius\" must be under " + JsonText.number(side / 2) + " for the bee to fit on the board"));
        }
        return problems;
    }
}
