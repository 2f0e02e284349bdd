package waggle.editor.object;

/** The tool that places a kind of object. */
public enum PlacementTool {
    /** One click places it, and a drag resizes or rotates it. */
    SINGLE,
    /** Each click adds a point. For a {@link waggle.levels.model.PolylineObject}. */
    POLYLINE,
    /** Two clicks place a linked pair. For a {@link waggle.levels.model.Linked} object. */
    LINK
}
