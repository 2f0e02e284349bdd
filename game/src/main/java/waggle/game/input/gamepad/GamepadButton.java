package waggle.game.input.gamepad;

/**
 * The buttons that the game uses. A face button is identified by its label, not its position. Cross, circle, square and
 * triangle count as A, B, X and Y.
 */
public enum GamepadButton {
    UP,
    DOWN,
    LEFT,
    RIGHT,
    A,
    B,
    X,
    Y,
    LEFT_SHOULDER,
    RIGHT_SHOULDER,
    START;

    boolean isDirection() {
        return this == UP || this == DOWN || this == LEFT || this == RIGHT;
    }
}
