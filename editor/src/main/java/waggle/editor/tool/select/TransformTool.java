package waggle.editor.tool.select;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolSetting;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Scales and rotates the selection about a pivot, and then moves it, by typed values. */
public final class TransformTool implements Tool {
    public static final ToolType TYPE = new ToolType(
            "arrange.transform",
            "Move, rotate or scale by numbers",
            null,
            List.of(ToolShortcut.ctrl('T')),
            ToolLocation.ARRANGE_MENU,
            TransformTool::new);

    private enum TransformPivot implements ToolOption.LabelledChoice {
        SELECTION("The selection's centre"),
        BOARD("The board's centre"),
        HIVE("The hive"),
        POINT("A point that you click");

        private final String label;

        TransformPivot(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public Ikon icon() {
            return switch (this) {
                case SELECTION -> MaterialDesignS.SELECTION;
                case BOARD -> MaterialDesignB.BORDER_INSIDE;
                case HIVE -> MaterialDesignB.BEEHIVE_OUTLINE;
                case POINT -> MaterialDesignC.CROSSHAIRS_GPS;
            };
        }
    }

    private static final double MAX_PERCENT = 10_000;

    private final ToolContext toolContext;
    private final Document document;
    private final ToolSetting<TransformPivot> pivotChoice;
    private final ToolSetting<Point> clickedPivot;
    private final ToolSetting<Double> dx = new ToolSetting<>("transform.x", 0.0);
    private final ToolSetting<Double> dy = new ToolSetting<>("transform.y", 0.0);
    private final ToolSetting<Double> degrees = new ToolSetting<>("transform.angle", 0.0);
    private final ToolSetting<Double> percent = new ToolSetting<>("transform.scale", 100.0);

    TransformTool(ToolContext toolContext) {
        this.toolContext = toolContext;
        document = toolContext.document;
        pivotChoice = toolContext.setting("transform.pivot", TransformPivot.SELECTION);
        clickedPivot = toolContext.setting(
                "transform.point", ObjectGeometry.board(document.level()).centre());
    }

    @Override
    public String hint() {
        return document.selection().isEmpty()
                ? "Transform: click what to transform, or drag a box round it."
                : "Transform: type values, and click to set the pivot. Enter applies, Esc cancels.";
    }

    @Override
    public List<ToolOption> options() {
        return List.of(
                ToolOption.number(dx, "Right", "px", -FormatLimits.MAX_SIDE, FormatLimits.MAX_SIDE),
                ToolOption.number(dy, "Down", "px", -FormatLimits.MAX_SIDE, FormatLimits.MAX_SIDE),
                ToolOption.number(degrees, "Rotate", "°", -360, 360),
                ToolOption.number(percent, "Scale", "%", 1, MAX_PERCENT),
                ToolOption.choice(pivotChoice, "About"),
                new ToolOption.CommandOption(
                        "transform.apply", "Apply", !document.selection().isEmpty(), this::confirm));
    }

    @Override
    public List<Handle> handles() {
        return document.selection().isEmpty()
                ? List.of()
                : List.of(new Handle(Handle.HandleType.ROTATE, pivot(), this::press));
    }

    @Override
    public Gesture press(PointerState press) {
        if (document.selection().isEmpty()) {
            return new SelectTool(toolContext).press(press);
        }
        Gesture movePivot = pointer -> {
            pivotChoice.set(TransformPivot.POINT);
            clickedPivot.set(toolContext.snapped(pointer));
        };
        movePivot.drag(press);
        return movePivot;
    }

    @Override
    public void showPreview() {
        if (!document.selection().isEmpty()) {
            List<LevelObject> transformed =
                    document.selected().stream().map(transform()).toList();
            toolContext.preview().setPlacement(transformed.equals(document.selected()) ? List.of() : transformed);
        }
    }

    @Override
    public void confirm() {
        if (!document.selection().isEmpty()) {
            toolContext.returnToSelect();
            document.edit(
                    "Transform " + Selectables.describe(document.selected()),
                    Selectables.change(document.level(), document.selection(), transform()));
        }
    }

    private UnaryOperator<LevelObject> transform() {
        Point pivot = pivot();
        return object -> ObjectTransforms.moved(
                ObjectTransforms.rotatedAround(
                        ObjectTransforms.scaled(object, pivot, percent.get() / 100), pivot, degrees.get()),
                dx.get(),
                dy.get());
    }

    private Point pivot() {
        Level level = document.level();
        return switch (pivotChoice.get()) {
            case SELECTION -> ObjectGeometry.bounds(document.selected()).centre();
            case BOARD -> ObjectGeometry.board(level).centre();
            case HIVE -> level.hive().centre();
            case POINT -> clickedPivot.get();
        };
    }
}
