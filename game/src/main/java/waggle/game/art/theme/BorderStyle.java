package waggle.game.art.theme;

/** What stands at a board's edge, and what lies beyond it. */
enum BorderStyle {
    FENCE_AND_BUSHES,
    FENCE_AND_SEA,
    BRICK_WALL_AND_BUSHES
}
