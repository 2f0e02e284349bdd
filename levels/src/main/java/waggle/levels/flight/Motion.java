package waggle.levels.flight;

/** Where a wasp is: a function of the time alone. */
public interface Motion {
    /** Fills in the pose at a time since the level's start. */
    void locate(double seconds, Pose pose);
}
