package waggle.game.ui;

/** What a player asks of a menu, whatever the device. */
public enum MenuCommand {
    UP,
    DOWN,
    LEFT,
    RIGHT,
    ACCEPT,
    BACK,
    PREVIOUS_PAGE,
    NEXT_PAGE
}
