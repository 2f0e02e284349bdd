package waggle.editor.tool.place;

import java.util.List;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RoundObject;

/** Chooses the tool that places a kind of object, from the shape and traits of its record. */
public final class PlacementTools {
    private PlacementTools() {}

    public static Tool forKind(ToolContext toolContext, Kind kind) {
        KindOptions options = new KindOptions(toolContext, kind);
        LevelObject object = options.object();
        if (object instanceof PolylineObject) {
            return new PolylineTool(toolContext, kind);
        } else if (object instanceof Linked) {
            return new LinkTool(toolContext, kind);
        } else if (object instanceof RoundObject) {
            return new PaintTool(toolContext, options);
        }
        return kind.descriptor().field("width").isPresent()
                ? new RectangleTool(toolContext, options)
                : new PlaceTool(toolContext, kind.label(), () -> List.of(options.object()));
    }
}
