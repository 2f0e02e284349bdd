package waggle.levels.play;

import java.util.OptionalDouble;
import waggle.levels.math.ExactMath;
import waggle.levels.model.Level;

/** The heading and power that the bee will be launched with. */
public final class Aim {
    /** The power goes up and down once in this many seconds. */
    private static final double POWER_CYCLE_SECONDS = 3.3;
    /**
     * In degrees per second. The arrow starts at this speed, so a tap turns it finely, and speeds up while a key is
     * held.
     */
    private static final double MIN_TURN_SPEED = 35;

    private static final double MAX_TURN_SPEED = 170;
    private static final double TURN_ACCELERATION = 320;
    /** A drag that is shorter than this, in design pixels, counts as a click and sets nothing. */
    private static final double MIN_DRAG = 14;

    private static final double FULL_POWER_DRAG = 240;

    /**
     * How far the hive may be from the board's centre and still count as central, as a fraction of the board's size.
     */
    private static final double CENTRE_TOLERANCE = 0.15;

    private double angle;
    private double powerPhase;
    private double turnSpeed = MIN_TURN_SPEED;
    private boolean dragged;
    private boolean turned;
    private double draggedPower;

    /**
     * The arrow first points along the axis that leads from the hive into the board, or to the right if the hive is
     * central.
     */
    Aim(Level level) {
        double dx = 0.5 - level.hive().x() / level.width();
        double dy = 0.5 - level.hive().y() / level.height();
        angle = Math.abs(dy) > Math.abs(dx) + CENTRE_TOLERANCE
                ? 90 * Math.signum(dy)
                : dx < -CENTRE_TOLERANCE ? 180 : 0;
    }

    /** Advances the power cycle, and turns the arrow towards the target heading if there is one. */
    void advance(double seconds, OptionalDouble targetHeading) {
        powerPhase = (powerPhase + seconds / POWER_CYCLE_SECONDS) % 1;
        if (targetHeading.isPresent()) {
            turned = true;
            angle = Headings.approach(angle, targetHeading.getAsDouble(), turnSpeed * seconds);
            turnSpeed = Math.min(MAX_TURN_SPEED, turnSpeed + TURN_ACCELERATION * seconds);
        } else {
            turnSpeed = MIN_TURN_SPEED;
        }
    }

    /** Aims along a drag, whose length sets the power. Dragging back to the start cancels the drag. */
    public void drag(double dx, double dy) {
        double length = Math.sqrt(dx * dx + dy * dy);
        dragged = length >= MIN_DRAG;
        if (dragged) {
            angle = Headings.of(dx, dy);
            draggedPower = Math.min(1, (length - MIN_DRAG) / (FULL_POWER_DRAG - MIN_DRAG));
        }
    }

    /** Whether the player has started to aim in this attempt. */
    public boolean hasStarted() {
        return dragged || turned;
    }

    public boolean isDragged() {
        return dragged;
    }

    /** Resets the power to zero, and keeps the heading for the next attempt. */
    public void reset() {
        dragged = false;
        turned = false;
        powerPhase = 0;
    }

    /** The angle is rounded to a tenth of a degree, which keeps replay files short. */
    public double angle() {
        return ExactMath.round(Headings.turn(0, angle) * 10) / 10.0;
    }

    /** From 0 to 1. */
    public double power() {
        double power = dragged ? draggedPower : 1 - Math.abs(1 - 2 * powerPhase);
        return ExactMath.round(power * 1000) / 1000.0;
    }
}
