package waggle.levels.play.object;

import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.play.Attempt;
import waggle.levels.play.Headings;

/** Either kind of wasp faces the bee, with its sting out, while the bee is near. */
final class WaspAnimator<T extends LevelObject & Moving> extends InsectAnimator<T> {
    private static final double THREAT_DISTANCE = 150;

    WaspAnimator(T wasp) {
        super(wasp);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        Attempt attempt = context.attempt();
        double toBeeX = attempt.beeX() - appearance.x;
        double toBeeY = attempt.beeY() - appearance.y;
        if (attempt.isFlying() && attempt.board().isPresent(object) && Math.hypot(toBeeX, toBeeY) < THREAT_DISTANCE) {
            appearance.state = SpriteState.ACTIVE;
            turn(appearance, Headings.of(toBeeX, toBeeY), seconds);
        } else if (attempt.locate(appearance.object(), pose)) {
            turn(appearance, pose.heading(), seconds);
        }
    }
}
