package waggle.game.graphics;

/** What an object is doing. A kind that has no art for a state shows its normal art. */
public enum SpriteState {
    /** A full flower, an unlit strip, an enemy that ignores the bee, a flying bee. */
    NORMAL,
    /** A lit strip, or an enemy that threatens or chases the bee. */
    ACTIVE,
    /** A flower that has given up some nectar. */
    PARTLY_SPENT,
    /** A flower with no nectar left, or a bee that has no health left. */
    SPENT,
    /** A bee with its wings folded. */
    RESTING,
    /** An object whose {@code when} keeps it away, in outline. Every kind with a rule has this. */
    ABSENT;

    /** The state of a flower with this share of its nectar left. */
    public static SpriteState ofNectar(double shareLeft) {
        return shareLeft <= 0 ? SPENT : shareLeft < 0.75 ? PARTLY_SPENT : NORMAL;
    }
}
