package waggle.game.screens;

/** A way to leave a level, as its button names it. */
public record Way(String label, Runnable action) {}
