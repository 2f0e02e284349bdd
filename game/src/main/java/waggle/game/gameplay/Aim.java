package waggle.game.gameplay;

import java.util.OptionalDouble;
import waggle.levels.model.Level;

/** The heading and power that the bee will be launched with. */
public final class Aim {
    /** The power goes up and down once in this many seconds. */
    private static final double SWING_SECONDS = 3.3;
    /** A tap turns the arrow finely; a held key speeds up. In degrees a second. */
    private static final double SLOWEST_TURN = 35;

    private static final double FASTEST_TURN = 170;
    private static final double TURN_GAIN = 320;
    /** A shorter drag is a click, and sets nothing. In pixels of the design. */
    private static final double SHORTEST_DRAG = 14;

    private static final double FULL_POWER_DRAG = 240;

    /** As a share of the board. */
    private static final double NEAR_THE_MIDDLE = 0.15;

    private double angle;
    private double swing;
    private double turnSpeed = SLOWEST_TURN;
    private boolean dragged;
    private boolean turned;
    private double draggedPower;

    /** Starts out pointing along the axis that leads from the hive into the board, and right if that is no worse. */
    Aim(Level level) {
        double dx = 0.5 - level.hive().x() / level.width();
        double dy = 0.5 - level.hive().y() / level.height();
        angle = Math.abs(dy) > Math.abs(dx) + NEAR_THE_MIDDLE ? 90 * Math.signum(dy) : dx < -NEAR_THE_MIDDLE ? 180 : 0;
    }

    /** Lets time pass, while the arrow turns towards the wanted heading if there is one. */
    void advance(double seconds, OptionalDouble wanted) {
        swing = (swing + seconds / SWING_SECONDS) % 1;
        if (wanted.isPresent()) {
            turned = true;
            angle = Headings.approach(angle, wanted.getAsDouble(), turnSpeed * seconds);
            turnSpeed = Math.min(FASTEST_TURN, turnSpeed + TURN_GAIN * seconds);
        } else {
            turnSpeed = SLOWEST_TURN;
        }
    }

    /** Points along a drag, whose length is the power. Dragging back to the start calls it off. */
    public void drag(double dx, double dy) {
        double length = Math.hypot(dx, dy);
        dragged = length >= SHORTEST_DRAG;
        if (dragged) {
            angle = Headings.of(dx, dy);
            draggedPower = Math.min(1, (length - SHORTEST_DRAG) / (FULL_POWER_DRAG - SHORTEST_DRAG));
        }
    }

    /** Whether the player has begun to aim in this try. */
    public boolean hasStarted() {
        return dragged || turned;
    }

    public boolean isDragged() {
        return dragged;
    }

    /** Starts the power from nothing again, and keeps the heading for the next try. */
    public void reset() {
        dragged = false;
        turned = false;
        swing = 0;
    }

    /** To a tenth of a degree, which keeps replay files short. */
    public double angle() {
        return Math.round(Headings.turn(0, angle) * 10) / 10.0;
    }

    /** From 0 to 1. */
    public double power() {
        double power = dragged ? draggedPower : 1 - Math.abs(1 - 2 * swing);
        return Math.round(power * 1000) / 1000.0;
    }
}
