package waggle.levels.model;

/** What a kind can do to the bee's speed. The checks and the solver use it to estimate how far a bee can fly. */
public enum SpeedEffect {
    SLOWS,
    BOOSTS
}
