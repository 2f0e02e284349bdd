package waggle.editor.tool.manager;

import java.util.List;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.flight.AimTool;
import waggle.editor.tool.flight.PlantTool;
import waggle.editor.tool.flight.SketchTool;
import waggle.editor.tool.repeat.RepeatTool;
import waggle.editor.tool.select.SelectTool;
import waggle.editor.tool.select.TransformTool;

/** Registers the editor's tools. The tools that place objects are not listed, because each kind gets one. */
public final class Tools {
    /** In the order of the menus and the toolbar. */
    public static final List<ToolType> ALL = List.of(
            SelectTool.TYPE, AimTool.TYPE, SketchTool.TYPE, PlantTool.TYPE, RepeatTool.TYPE, TransformTool.TYPE);

    private Tools() {}
}
