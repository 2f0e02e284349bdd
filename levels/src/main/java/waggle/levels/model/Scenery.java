package waggle.levels.model;

/** The trait of an object that has no effect on a flight. It has no rule, and no part in a fingerprint. */
public interface Scenery extends LevelObject {}
