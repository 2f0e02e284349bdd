package waggle.game.screen;

/** A way to leave a level, as its button names it. */
public record ExitAction(String label, Runnable action) {}
