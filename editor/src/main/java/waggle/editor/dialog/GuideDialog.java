package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.layout.GridPane;
import waggle.editor.tool.flight.PlantTool;
import waggle.editor.tool.flight.SketchTool;
import waggle.editor.widget.ControlFactory;
import waggle.game.system.job.ErrorLog;
import waggle.tooling.version.AppVersion;

/** The quick guide: the steps to a first level, and the mouse controls. */
public final class GuideDialog {
    private record GuideLine(String term, String text) {}

    private static final List<GuideLine> FIRST_LEVEL = List.of(
            new GuideLine("1. Sketch", SketchTool.GUIDE_TEXT),
            new GuideLine("2. Plant", PlantTool.GUIDE_TEXT),
            new GuideLine("3. Draw", "Choose a tile in the palette, and click or drag. Shift+M mirrors as you go."),
            new GuideLine(
                    "4. Set a goal", "The status bar gives the solver's verdict. One click takes its goal and medals."),
            new GuideLine("5. Play", "F5 plays the level, and Esc comes back."));
    private static final List<GuideLine> MOUSE = List.of(
            new GuideLine("Click, drag", "Select and move. On open ground, drag a box."),
            new GuideLine("Shift", "Adds to the selection, keeps a move on one axis, turns by 15°."),
            new GuideLine("Ctrl", "Turns snapping off during a drag."),
            new GuideLine("Alt+click", "Selects what lies beneath. So does U."),
            new GuideLine("Double-click", "Edits a text or sign. Inserts or removes a point of a selected line."),
            new GuideLine("Wheel, pinch", "Zooms. Two fingers, Space+drag or the middle button pans."));

    private GuideDialog() {}

    public static void show(DialogLayer layer) {
        GridPane grid = new GridPane(16, 6);
        addSection(grid, "A first level", FIRST_LEVEL);
        addSection(grid, "The mouse", MOUSE);
        String log = ErrorLog.location()
                .map(file -> ". When something fails, the details are written to " + file)
                .orElse("");
        ModalDialog dialog = new ModalDialog(layer, "Quick guide", 680)
                .add(grid, ControlFactory.paragraph("Waggle " + AppVersion.number() + log, Styles.TEXT_SUBTLE))
                .closeOnOutsideClick();
        dialog.button("close", "Close", () -> {});
        dialog.show();
    }

    private static void addSection(GridPane grid, String heading, List<GuideLine> entries) {
        grid.addRow(grid.getRowCount(), ControlFactory.heading(heading));
        for (GuideLine entry : entries) {
            grid.addRow(
                    grid.getRowCount(),
                    ControlFactory.label(entry.term(), Styles.TEXT_BOLD),
                    ControlFactory.label(entry.text()));
        }
    }
}
