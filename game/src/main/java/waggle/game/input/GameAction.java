package waggle.game.input;

import java.util.Locale;

/** What a key can be bound to. */
public enum GameAction {
    UP("Turn up"),
    DOWN("Turn down"),
    LEFT("Turn left"),
    RIGHT("Turn right"),
    LAUNCH("Launch"),
    RESTART("Restart"),
    PAUSE("Pause"),
    FAST("Fast-forward"),
    MAP("Whole board"),
    MUTE("Mute");

    private final String label;

    GameAction(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Identifies the action in code, and is its key in the settings file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
