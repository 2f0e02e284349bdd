package waggle.levels.solver;

import java.util.List;
import waggle.levels.model.Point;

/**
 * A place that a plan can lead to.
 *
 * @param objects the level's indexes of a cluster's rewards, a switch, a booster, or all the objects that decide
 *     whether a passage is open
 * @param entries the points at which the bee can arrive
 * @param exits the points from which the bee can fly on
 * @param reach how near to the position the bee has to pass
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
        /** A way through a gate, a brittle wall or a wormhole that is not always present. */
        PASSAGE,
        HIVE
    }

    static Stop at(Role role, List<Integer> objects, Point position, double reach, double amount) {
        return new Stop(role, objects, position, List.of(position), List.of(position), reach, amount);
    }

    /** Returns the stop's first object, which represents it. Do not call this for the hive, which has no object. */
    int object() {
        return objects.get(0);
    }
}
