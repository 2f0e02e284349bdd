package waggle.levels.flight;

/** Something that happened in a tick. Those that last are reported in every tick. */
public enum FlightEvent {
    /** Off a wall or an edge. The amount is the speed into the surface. */
    BOUNCE,
    /** Off a bumper. The amount is the speed into it. */
    KICK,
    /** Into a wormhole. The amount is the index of the exit. */
    WARP,
    /** From a flower. The amount is points. */
    NECTAR,
    /** The amount is points. */
    STAR,
    /** From a dewdrop. The amount is health. */
    HEAL,
    /** From an enemy. The amount is health. */
    STING,
    /** On a speed strip. */
    BOOST,
    /** In honey or a web. */
    DRAG,
    /** In wind or a whirlwind. */
    PUSH,
    /** An enemy has caught sight of the bee. */
    ALERT
}
