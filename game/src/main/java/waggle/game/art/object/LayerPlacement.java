package waggle.game.art.object;

/** Whether an object is painted once into the ground's tiles, or drawn in every frame by an entity. */
public enum LayerPlacement {
    /** Always in the tiles, beneath every entity. */
    STATIC,
    /** In the tiles, unless it has a {@code when}, is animated or lies over an earlier object that is not. */
    STATIC_IF_POSSIBLE,
    /** An entity that stays in its place. */
    DYNAMIC,
    /** An entity that is long and thin, and so lies over the tiles without keeping later objects out of them. */
    LINE,
    /** An entity that leaves its place, and so keeps no later object out of the tiles. */
    MOVING
}
