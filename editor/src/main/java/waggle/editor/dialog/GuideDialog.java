package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import javafx.scene.layout.GridPane;
import waggle.editor.widget.ControlFactory;
import waggle.tooling.cli.AppVersion;

/** The steps to a first level, and what the mouse does: all that no menu shows. */
public final class GuideDialog {
    private static final String GUIDE = """
            A first level
            1. Place | Choose a tile in the palette and click the board. Esc puts the tool down.
            2. Aim | Drag the yellow arrow at the hive, and see the whole flight.
            3. Set a goal | With nothing selected, the inspector shows the level's goal and medals.
            4. Play | F5 plays it and Esc comes back. F6 lets the solver try.
            5. Prove | Keep a flight that clears the level as its proof, and save.
            The mouse
            Click, drag | Select and move. On open ground, drag a box.
            Shift | Adds to the selection, keeps a move on one axis, turns by 15°.
            Ctrl | Turns snapping off during a drag.
            Alt+click | Selects what lies beneath. So does U.
            Double-click | Inserts a point into a selected line, or removes one.
            Wheel | Zooms at the pointer. Space+drag or the middle button pans.
            """;

    private GuideDialog() {}

    public static void show(DialogLayer layer) {
        GridPane grid = new GridPane(16, 6);
        GUIDE.lines().map(line -> line.split(" \\| ", 2)).forEach(cells -> {
            if (cells.length == 1) {
                grid.addRow(grid.getRowCount(), ControlFactory.heading(cells[0]));
            } else {
                grid.addRow(
                        grid.getRowCount(),
                        ControlFactory.label(cells[0], Styles.TEXT_BOLD),
                        ControlFactory.label(cells[1]));
            }
        });
        ModalDialog card = new ModalDialog(layer, "Quick guide", 680)
                .add(grid, ControlFactory.label("Waggle " + AppVersion.number(), Styles.TEXT_SUBTLE))
                .light();
        card.button("Close", () -> {});
        card.show();
    }
}
