package waggle.levels.play;

import java.util.OptionalDouble;

/** Gives the heading that a bee at a position should turn to, if any. */
@FunctionalInterface
public interface SteeringInput {
    OptionalDouble targetHeading(double beeX, double beeY);
}
