package waggle.game.art.object;

/**
 * Whether an object is painted once into the ground's tiles, or is in the display list and is drawn by an FXGL entity
 * in every frame.
 */
public enum LayerPlacement {
    /** Always in the tiles, beneath every entity. */
    STATIC,
    /** In the tiles, unless it has a {@code when}, is animated or overlaps an earlier object that is an entity. */
    STATIC_IF_POSSIBLE,
    /** An entity that stays in its place. */
    DYNAMIC,
    /** A long, thin entity. It is drawn over the tiles, and does not keep later objects out of them. */
    LINE,
    /** An entity that moves. It does not keep later objects out of the tiles. */
    MOVING
}
