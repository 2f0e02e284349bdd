package waggle.levels.solver;

import java.util.List;
import waggle.levels.model.Point;

/**
 * A place that a plan can lead to.
 *
 * @param objects indexes in the level: a cluster's rewards, a switch, a booster, or all that decides whether a passage is open
 * @param entries where the bee reaches it
 * @param exits where the bee can go on from
 * @param reach how near to its position the bee has to pass
 * @param amount a cluster's points, or the range in pixels that a booster adds
 */
record Stop(
        Role role,
        List<Integer> objects,
        Point position,
        List<Point> entries,
        List<Point> exits,
        double reach,
        double amount) {
    enum Role {
        REWARD,
        SWITCH,
        BOOSTER,
        /** A way through a gate, a brittle wall or a wormhole that is not always there. */
        PASSAGE,
        HIVE
    }

    static Stop at(Role role, List<Integer> objects, Point position, double reach, double amount) {
        return new Stop(role, objects, position, List.of(position), List.of(position), reach, amount);
    }

    /** The object that stands for it. The hive has none. */
    int object() {
        return objects.get(0);
    }
}
