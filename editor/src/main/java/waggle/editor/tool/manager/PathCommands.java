package waggle.editor.tool.manager;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import waggle.editor.document.PathEdits;
import waggle.editor.document.PointSelection;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.PointEdits;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.place.PolylineTool;
import waggle.levels.model.PolylineObject;

/**
 * Sends an editing command to the first of these that exists: the line that is being drawn, the selected points, or the
 * selected objects.
 */
public final class PathCommands {
    private final ToolContext toolContext;
    private final ToolManager toolManager;
    private final PointSelection points;
    private final PathEdits paths;
    private final SelectionEdits edits;

    PathCommands(ToolContext toolContext, ToolManager toolManager) {
        this.toolContext = toolContext;
        this.toolManager = toolManager;
        points = toolContext.points;
        paths = new PathEdits(toolContext.document);
        edits = new SelectionEdits(toolContext.document);
    }

    public PointSelection points() {
        return points;
    }

    public boolean canDelete() {
        return edits.hasObjects() || lineTool().filter(PolylineTool::isDrawing).isPresent();
    }

    public void delete() {
        if (lineTool().filter(PolylineTool::isDrawing).isPresent()) {
            onLineTool(PolylineTool::removeLastPoint, () -> {});
        } else if (points.isEmpty()) {
            edits.delete("Delete");
        } else {
            points.delete();
        }
    }

    public void nudge(double dx, double dy) {
        if (points.isEmpty()) {
            edits.nudge(dx, dy);
        } else {
            points.nudge(dx, dy);
        }
    }

    public boolean canCurve() {
        return lineTool().isPresent() || paths.hasPaths();
    }

    public boolean isCurved() {
        return lineTool().map(tool -> tool.current().isCurved()).orElseGet(paths::areCurved);
    }

    public void toggleCurve() {
        onLineTool(PolylineTool::toggleCurve, paths::toggleCurve);
    }

    public boolean canLoop() {
        return lineTool().map(tool -> PointEdits.canOpen(tool.current())).orElseGet(paths::canOpen);
    }

    public boolean isLoop() {
        return lineTool().map(tool -> tool.current().isClosed()).orElseGet(paths::areLoops);
    }

    public void toggleLoop() {
        onLineTool(PolylineTool::toggleLoop, paths::toggleLoop);
    }

    public boolean canExtend() {
        return points.line().filter(line -> !PointEdits.isRing(line)).isPresent();
    }

    /** Continues the selected line from its first point if only that point is selected, and otherwise from its last. */
    public void extend() {
        PolylineObject line = points.line().orElseThrow();
        boolean fromStart = line.points().size() > 1 && points.indexes().equals(Set.of(0));
        toolManager.use(line.kind(), PolylineTool.extending(toolContext, line, fromStart));
    }

    private void onLineTool(Consumer<PolylineTool> command, Runnable otherwise) {
        lineTool().ifPresentOrElse(command, otherwise);
        toolManager.updateHover();
    }

    private Optional<PolylineTool> lineTool() {
        return toolManager.tool() instanceof PolylineTool tool && !tool.hasJustDrawn()
                ? Optional.of(tool)
                : Optional.empty();
    }
}
