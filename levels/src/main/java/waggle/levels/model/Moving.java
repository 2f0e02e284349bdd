package waggle.levels.model;

/** The trait of a round object whose position changes during a flight. */
public interface Moving extends LevelObject {
    double radius();
}
