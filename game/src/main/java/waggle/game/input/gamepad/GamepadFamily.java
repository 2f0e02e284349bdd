package waggle.game.input.gamepad;

/** Decides what a pad's buttons are called. An unknown pad counts as an Xbox one. */
public enum GamepadFamily {
    XBOX,
    PLAYSTATION,
    NINTENDO
}
