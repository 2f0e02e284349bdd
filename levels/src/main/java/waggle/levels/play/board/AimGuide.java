package waggle.levels.play.board;

import java.util.List;
import waggle.levels.model.Point;

/**
 * The guide that shows while the player aims: an arrow from the hive that fills with the power, and a line of dots.
 *
 * @param angle in degrees
 * @param power from 0 to 1
 * @param dots up to {@link #MOST_DOTS} positions along the start of the flight
 */
public record AimGuide(double angle, double power, List<Point> dots) {
    public static final int MOST_DOTS = 16;
}
