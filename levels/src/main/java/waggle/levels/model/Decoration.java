package waggle.levels.model;

/** An object that has no effect on the flight. */
public sealed interface Decoration extends LevelObject permits Box, Circle, Oval, StarShape, Polygon, Text, Image {
    /** The colour that draws nothing. */
    String NO_COLOR = "none";

    String fill();

    String stroke();

    double lineWidth();
}
