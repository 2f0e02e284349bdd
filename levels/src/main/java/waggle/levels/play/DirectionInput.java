package waggle.levels.play;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The directions that the player holds. Each value is from -1 to 1, and y points down.
 *
 * @param keysX from the keys and the gamepad's direction buttons, like {@code keysY}
 * @param stickX 0 inside the stick's dead zone, like {@code stickY}
 */
public record DirectionInput(int keysX, int keysY, double stickX, double stickY) {
    /** The heading to turn to. Keys come before the stick, and the stick before the pointer. */
    public OptionalDouble targetHeading(@Nullable SteeringInput pointer, double beeX, double beeY) {
        if (keysX != 0 || keysY != 0) {
            return OptionalDouble.of(Headings.of(keysX, keysY));
        } else if (stickX != 0 || stickY != 0) {
            return OptionalDouble.of(Headings.of(stickX, stickY));
        }
        return pointer == null ? OptionalDouble.empty() : pointer.targetHeading(beeX, beeY);
    }
}
