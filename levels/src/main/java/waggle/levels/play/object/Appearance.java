package waggle.levels.play.object;

import java.util.List;

/**
 * What one object, the hive or a bee shows in the current frame: which sprite, where and how. The same instance is
 * updated for as long as the object stays visible, so a front end can use it as the key for its own resources.
 */
public final class Appearance {
    /** The {@link #object} of the hive and of a bee. */
    public static final int NO_OBJECT = -1;

    private final int object;
    SpriteState state = SpriteState.NORMAL;
    double x;
    double y;
    double heading;
    double opacity = 1;
    double scaleX = 1;
    double scaleY = 1;
    List<PlacedBadge> badges = List.of();

    public Appearance(int object) {
        this.object = object;
    }

    public void place(SpriteState newState, double newX, double newY, double newHeading) {
        state = newState;
        x = newX;
        y = newY;
        heading = newHeading;
    }

    /** Grows the sprite by a fraction of its width and a fraction of its height. */
    public void stretch(double across, double down) {
        scaleX = 1 + across;
        scaleY = 1 + down;
    }

    public void setOpacity(double newOpacity) {
        opacity = newOpacity;
    }

    /** The index in the level's objects, which is also the drawing order. */
    public int object() {
        return object;
    }

    public SpriteState state() {
        return state;
    }

    /** The centre of the sprite on the board. */
    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** In degrees. Only the sprites of insects turn with it. */
    public double heading() {
        return heading;
    }

    /** From 0, when nothing is drawn, to 1. */
    public double opacity() {
        return opacity;
    }

    public double scaleX() {
        return scaleX;
    }

    public double scaleY() {
        return scaleY;
    }

    /** The visible badges, which are drawn over the sprite. */
    public List<PlacedBadge> badges() {
        return badges;
    }
}
