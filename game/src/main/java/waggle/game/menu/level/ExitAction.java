package waggle.game.menu.level;

/** A button's label and action for leaving a level. */
public record ExitAction(String label, Runnable action) {}
