package waggle.game.art.board;

/** How much of a board to paint. Each depth includes everything in the depths before it. */
public enum PaintDepth {
    /** The ground or the level's background, the fence, and the bushes beyond it. */
    GROUND,
    /** The objects that never change: see {@link BoardArt#isStatic}. */
    STATIC,
    /** Faint guides, such as enemies' paths and ranges of sight. */
    HINTS,
    /** The hive and every object, in their starting places. */
    EVERYTHING
}
