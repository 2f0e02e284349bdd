package waggle.game.art;

/** What an object is doing. A kind that does not know a state looks calm in it. */
public enum SpriteState {
    /** A full flower, an unlit strip, a patrolling wasp, a sleeping hornet, a flying bee. */
    CALM,
    /** A lit strip, a wasp with its sting out, a chasing hornet. */
    ACTIVE,
    /** A flower that has given up some nectar. */
    SIPPED,
    /** A flower with no nectar left, or a bee that has been stung out. */
    SPENT,
    /** A bee with its wings folded. */
    RESTING;

    /** The state of a flower with this share of its nectar left. */
    public static SpriteState ofNectar(double shareLeft) {
        return shareLeft <= 0 ? SPENT : shareLeft < 0.75 ? SIPPED : CALM;
    }
}
