package waggle.game.gameplay;

import java.util.OptionalDouble;

/** The player's wish: the heading that a bee at some place should turn to, if any. */
@FunctionalInterface
public interface SteeringInput {
    OptionalDouble targetHeading(double beeX, double beeY);
}
