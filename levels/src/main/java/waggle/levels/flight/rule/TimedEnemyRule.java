package waggle.levels.flight.rule;

import waggle.levels.flight.FlightState;
import waggle.levels.flight.Motion;
import waggle.levels.flight.Pose;
import waggle.levels.flight.Rule;

/** The rule of an enemy whose position depends on the time alone. It stings while touched. */
abstract class TimedEnemyRule<M extends Motion> extends Rule {
    final M motion;
    final double radius;
    private final double damage;

    TimedEnemyRule(int object, M motion, double radius, double damage) {
        super(object);
        this.motion = motion;
        this.radius = radius;
        this.damage = damage;
    }

    @Override
    protected final Motion motion() {
        return motion;
    }

    @Override
    protected final void touch(FlightState flight) {
        Pose pose = flight.scratchPose;
        motion.locate(flight.seconds(), pose);
        if (flight.sweep.touched(pose.x(), pose.y(), radius)) {
            flight.sting(object, damage);
        }
    }
}
