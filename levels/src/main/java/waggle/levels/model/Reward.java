package waggle.levels.model;

/** The trait of an object that gives points. */
public interface Reward extends RoundObject {
    /** All the points that it can give; infinite if it never runs out. */
    double worth();
}
