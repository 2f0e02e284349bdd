package waggle.levels.model;

/** Scenery that is a shape with a fill and an outline. */
public interface Decoration extends Scenery {
    /** The colour that draws nothing. */
    String NO_COLOR = "none";

    String fill();

    String stroke();

    double lineWidth();
}
