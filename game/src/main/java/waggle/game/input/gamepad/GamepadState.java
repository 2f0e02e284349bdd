package waggle.game.input.gamepad;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pad at one moment.
 *
 * @param id stays the same until the pad is unplugged
 * @param x the left stick's position, from -1 to 1. Both it and {@code y}, which points down, are 0 inside the dead
 *     zone
 */
public record GamepadState(int id, GamepadFamily family, Set<GamepadButton> buttons, double x, double y) {
    /** A smaller tilt is ignored, because a worn stick rests off its centre. */
    private static final double DEAD_ZONE = 0.3;

    /**
     * The stick presses a direction at this tilt and releases it at a smaller tilt, so that a tremor is only one press.
     */
    private static final double PRESS_TILT = 0.6;

    private static final double RELEASE_TILT = 0.4;

    public GamepadState {
        if (Math.hypot(x, y) < DEAD_ZONE) {
            x = 0;
            y = 0;
        }
    }

    public boolean isTouched() {
        return isTilted() || !buttons.isEmpty();
    }

    boolean isTilted() {
        return x != 0 || y != 0;
    }

    /** The direction that the stick presses, given the direction that it pressed before. */
    public @Nullable GamepadButton stickDirection(@Nullable GamepadButton before) {
        if (before != null && tiltTowards(before) >= RELEASE_TILT) {
            return before;
        }
        GamepadButton nearest = Math.abs(x) > Math.abs(y)
                ? (x < 0 ? GamepadButton.LEFT : GamepadButton.RIGHT)
                : (y < 0 ? GamepadButton.UP : GamepadButton.DOWN);
        return tiltTowards(nearest) >= PRESS_TILT ? nearest : null;
    }

    private double tiltTowards(GamepadButton direction) {
        return switch (direction) {
            case UP -> -y;
            case DOWN -> y;
            case LEFT -> -x;
            case RIGHT -> x;
            default -> 0;
        };
    }
}
