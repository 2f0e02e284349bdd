package waggle.game.entity;

import waggle.game.gameplay.Headings;
import waggle.game.graphics.SpriteState;
import waggle.levels.flight.Pose;
import waggle.levels.model.Point;

/** An object that is wherever the flight says, and turns smoothly towards the heading that it should have. */
public abstract class MovingComponent extends SpriteComponent {
    /** In degrees a second. */
    private static final double TURN_RATE = 640;

    private final int index;
    private final Point home;
    private final Pose pose = new Pose();
    private double heading;

    protected MovingComponent(ObjectSpawn spawn) {
        super(spawn);
        index = spawn.index();
        home = spawn.object().bounds().centre();
        heading = context.attempt().locate(index, pose) ? pose.heading() : 0;
    }

    /** Shows the object for this frame, by calling {@link #showTurning}. {@code away} is false while it is at home. */
    protected abstract void update(boolean away, double x, double y, double travelHeading, double seconds);

    @Override
    public final void onUpdate(double seconds) {
        if (context.attempt().locate(index, pose)) {
            update(true, pose.x(), pose.y(), pose.heading(), seconds);
        } else {
            update(false, home.x(), home.y(), 0, seconds);
        }
    }

    protected final void showTurning(SpriteState state, double x, double y, double targetHeading, double seconds) {
        heading = Headings.approach(heading, targetHeading, TURN_RATE * seconds);
        show(state, x, y, heading);
    }
}
