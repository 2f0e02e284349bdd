package waggle.game.render;

import waggle.game.art.SpriteState;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Headings;
import waggle.levels.flight.Pose;
import waggle.levels.model.Hornet;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** A wasp or a hornet. It turns on the bee, sting out, when the bee is near or being chased. */
final class StingerActor extends SpriteComponent {
    private static final double THREAT_DISTANCE = 150;
    /** In degrees a second. */
    private static final double TURN_RATE = 640;

    private final int index;
    private final Point home;
    private final boolean hornet;
    private final Pose pose = new Pose();
    private double heading;

    StingerActor(RenderContext context, int index, LevelObject stinger) {
        super(context, stinger);
        this.index = index;
        home = stinger.bounds().centre();
        hornet = stinger instanceof Hornet;
        heading = context.attempt().locate(index, pose) ? pose.heading() : 0;
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = context.attempt();
        boolean moving = context.attempt().locate(index, pose);
        double x = moving ? pose.x() : home.x();
        double y = moving ? pose.y() : home.y();
        double toBeeX = attempt.beeX() - x;
        double toBeeY = attempt.beeY() - y;
        boolean facingBee = !hornet && attempt.isFlying() && Math.hypot(toBeeX, toBeeY) < THREAT_DISTANCE;
        double wanted = facingBee ? Headings.of(toBeeX, toBeeY) : moving ? pose.heading() : 0;
        heading = Headings.approach(heading, wanted, TURN_RATE * seconds);
        show(facingBee || (hornet && moving) ? SpriteState.ACTIVE : SpriteState.CALM, x, y, heading);
    }
}
