package waggle.levels.model;

/** What a field holds, with the class of its values. */
public enum FieldType {
    /** {@code Double}, or null where the component is nullable. */
    NUMBER,
    /** {@code Integer}. */
    INTEGER,
    /** {@code Boolean}. */
    BOOLEAN,
    /** {@code String}. */
    TEXT,
    /** {@code List<String>}. */
    TEXTS,
    /** {@code String}: {@code #rrggbb}, {@code #rrggbbaa} or {@code none}. */
    COLOR,
    /** A constant of an enum. */
    CHOICE,
    /** {@code String}: an object's name within its level. */
    ID,
    /** {@code String} or null: the id of a wormhole. */
    LINK,
    /** {@code String}: the name of a {@link Signal}. */
    SIGNAL,
    /** {@code String}: a {@link Condition}, or "". */
    CONDITION,
    /** {@code String} or null: an image file, relative to the level file. */
    IMAGE,
    /** {@code String} or null: a sound file, relative to the level file. */
    MUSIC,
    /** {@link Sprite} or null. */
    SPRITE,
    /** {@code List<Point>}, with at least the field's {@code min} points. */
    POINTS,
    /** {@code List<SteeringChange>}. */
    STEERING,
    /** {@code List<LevelObject>}. */
    OBJECTS,
    /** A {@code List} of some other {@link JsonRecord}. */
    RECORDS,
    /** Another {@link JsonRecord}. It is null if the file leaves out a record that has required fields. */
    RECORD
}
