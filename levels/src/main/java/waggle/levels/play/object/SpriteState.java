package waggle.levels.play.object;

/** What an object is doing. A kind that has no art for a state shows its normal art. */
public enum SpriteState {
    /** A full flower, an unlit strip, an enemy that ignores the bee, a flying bee. */
    NORMAL,
    /** A lit strip, a switch that is on, a wall that the bee can break, or an enemy that is after the bee. */
    ACTIVE,
    /** A flower that has given up some nectar. */
    PARTLY_SPENT,
    /** A flower with no nectar left, a used switch, a broken wall, or a bee that has no health left. */
    SPENT,
    /** A bee with its wings folded. */
    RESTING,
    /**
     * An object that is absent because of its {@code when}, drawn in outline. Every kind with a rule has this state.
     */
    ABSENT
}
