package waggle.editor.object;

import waggle.levels.model.PolylineObject;

/** The edits for a kind whose line the user can curve and close. */
public interface PathEditor {
    PolylineObject withCurved(PolylineObject line, boolean curved);

    PolylineObject withClosed(PolylineObject line, boolean closed);
}
