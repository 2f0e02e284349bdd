package waggle.levels.route;

import java.util.List;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

/**
 * The flight that resulted from following a line.
 *
 * @param ticksOnRoute the ticks until the bee reached the line's end, or the flight ended
 * @param misses the parts of the line that the bee did not follow, in order
 */
public record FollowedRoute(Replay replay, int ticksOnRoute, List<RouteMiss> misses) {
    /** Why the bee did not follow a part of the line. */
    public enum MissCause {
        /** The bee cannot turn that sharply at its speed. */
        TOO_TIGHT,
        /** The bee bounced off something, or was pushed away. */
        DEFLECTED,
        /** The bee landed before it got there. */
        OUT_OF_SPEED,
        /** The bee was stung, or the time ran out, before it got there. */
        FLIGHT_ENDED
    }

    public record RouteMiss(MissCause cause, List<Point> line) {}
}
