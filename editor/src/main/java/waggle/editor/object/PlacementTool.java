package waggle.editor.object;

/** The tool that places a kind of object. */
public enum PlacementTool {
    /** One click places it. A drag paints a row of a round kind, and sizes a rectangular one. */
    SINGLE,
    /** Each click adds a point, and a drag draws freehand or a shape. For a {@link waggle.levels.model.PolylineObject}. */
    POLYLINE,
    /** Two clicks place a linked pair. For a {@link waggle.levels.model.Linked} object. */
    LINK
}
