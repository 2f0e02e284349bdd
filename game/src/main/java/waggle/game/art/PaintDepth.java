package waggle.game.art;

/** How much of a board to paint. Each holds all that the one before it does. */
public enum PaintDepth {
    /** The ground or the level's background, the fence, and the thicket beyond it. */
    GROUND,
    /** The objects that never change: see {@link BoardArt#isScenery}. */
    SCENERY,
    /** The wasps' paths and the hornets' sight, faintly. */
    TRAILS,
    /** The hive and every object, as they are when the level starts. */
    EVERYTHING
}
