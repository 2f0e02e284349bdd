package waggle.levels.flight;

/** Something that happened in a tick. Those that last are reported in every tick. */
public enum FlightEvent {
    /** Off a wall or an edge. The amount is the speed into the surface. */
    BOUNCE,
    /** Off a bumper. The amount is the speed into it. */
    KICK,
    /** Into a wormhole. The amount is the index of the exit. */
    WARP,
    /** From a flower. The amount is points, multiplied by any chain. */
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
    ALERT,
    /** On a switch that the touch works. The amount is 1 if its signal is on from the next tick, else 0. */
    SWITCH,
    /** Through a brittle wall. The amount is the bee's speed. */
    BREAK,
    /** The first touch of a flower with a species, in a level with chains. The amount is the new count. */
    CHAIN
}
