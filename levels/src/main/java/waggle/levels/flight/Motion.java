package waggle.levels.flight;

/** The movement of an object whose position depends only on the time. */
public interface Motion {
    /** Fills in the pose at a time since the level's start. */
    void locate(double seconds, Pose pose);

    /** The seconds after which the motion repeats. It is 0 for a still object, and infinite if it may never repeat. */
    double period();
}
