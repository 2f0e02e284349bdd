package waggle.levels.flight;

/** Where an object is: a function of the time alone. */
public interface Motion {
    /** Fills in the pose at a time since the level's start. */
    void locate(double seconds, Pose pose);

    /** The seconds after which the motion repeats: 0 for an object that stands still, infinite if it may never. */
    double period();
}
