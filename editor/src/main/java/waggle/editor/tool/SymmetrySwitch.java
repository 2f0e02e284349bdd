package waggle.editor.tool;

import java.util.ArrayList;
import java.util.List;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Symmetry;
import waggle.editor.operation.Symmetry.SymmetryMode;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Point;

/**
 * Turns live symmetry on and off. When it is turned on, its options replace the active tool's options until the user
 * presses on the board, presses Esc or chooses a tool.
 */
public final class SymmetrySwitch {
    private static final List<SymmetryMode> MODES =
            List.of(SymmetryMode.LEFT_RIGHT, SymmetryMode.TOP_BOTTOM, SymmetryMode.BOTH, SymmetryMode.RADIAL);

    private final ToolContext toolContext;
    private final ChangeNotifier changed = new ChangeNotifier();
    private SymmetryMode lastMode = SymmetryMode.LEFT_RIGHT;
    private boolean optionsShown;

    public SymmetrySwitch(ToolContext toolContext) {
        this.toolContext = toolContext;
    }

    public static List<SymmetryMode> modes() {
        return MODES;
    }

    public static String label(SymmetryMode mode) {
        return switch (mode) {
            case OFF -> "Off";
            case LEFT_RIGHT -> "Left and right";
            case TOP_BOTTOM -> "Top and bottom";
            case BOTH -> "Both";
            case RADIAL -> "Radial";
        };
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public SymmetryMode mode() {
        return toolContext.symmetry().mode();
    }

    public void setMode(SymmetryMode mode) {
        optionsShown = mode != SymmetryMode.OFF;
        lastMode = optionsShown ? mode : lastMode;
        toolContext.setSymmetry(new Symmetry(mode, toolContext.symmetry().count()));
        changed.fire();
    }

    /** Turns symmetry off if it is on, and otherwise turns it on in the mode that was used last. */
    public void toggle() {
        setMode(mode() == SymmetryMode.OFF ? lastMode : SymmetryMode.OFF);
    }

    /** The axes of symmetry, as lines from the board's centre to its edge. */
    public List<ToolPreview.PreviewLine> axes() {
        Point centre = ObjectGeometry.board(toolContext.document.level()).centre();
        return toolContext.symmetry().axes().stream()
                .map(degrees -> {
                    Point unit = ObjectTransforms.rotated(new Point(1, 0), degrees);
                    double length = Math.min(centre.x() / Math.abs(unit.x()), centre.y() / Math.abs(unit.y()));
                    return new ToolPreview.PreviewLine(centre, ObjectTransforms.towards(centre, degrees, length));
                })
                .toList();
    }

    public void hideOptions() {
        optionsShown = false;
    }

    public List<ToolOption> options() {
        List<ToolOption> options = new ArrayList<>();
        if (optionsShown) {
            options.add(new ToolOption.ChoiceOption(
                    "symmetry.mode",
                    "Symmetry",
                    MODES.stream()
                            .map(mode -> new ToolOption.OptionChoice(
                                    FieldDescriptor.jsonName(mode), label(mode), null, null))
                            .toList(),
                    MODES.indexOf(mode()),
                    index -> setMode(MODES.get(index))));
        }
        if (optionsShown && mode() == SymmetryMode.RADIAL) {
            options.add(new ToolOption.NumberOption(
                    "symmetry.count",
                    "Count",
                    "",
                    2,
                    Symmetry.MAX_COUNT,
                    true,
                    toolContext.symmetry().count(),
                    count -> toolContext.setSymmetry(new Symmetry(mode(), (int) count))));
        }
        return options;
    }
}
