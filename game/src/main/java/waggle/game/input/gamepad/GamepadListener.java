package waggle.game.input.gamepad;

/** Receives the input of the pad in use. The scene in front implements it. */
public interface GamepadListener {
    /** The stick presses the four directions too, and a direction that is held repeats. */
    void buttonPressed(GamepadButton button, boolean repeat);

    /** The pad in use was unplugged or switched off. */
    default void gamepadLost() {}
}
