package waggle.editor.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import waggle.editor.action.ActionControls;
import waggle.editor.action.Actions;
import waggle.editor.bench.Workbench;
import waggle.editor.panel.HistoryPanel;
import waggle.editor.panel.Minimap;
import waggle.editor.panel.ObjectsPanel;
import waggle.editor.panel.PackPanel;
import waggle.editor.panel.PalettePanel;
import waggle.editor.panel.ProblemsPanel;
import waggle.editor.panel.SolveBar;
import waggle.editor.panel.StatusBar;
import waggle.editor.panel.Thumbnails;
import waggle.editor.panel.TimelineBar;
import waggle.editor.widget.Toast;
import waggle.editor.widget.Widgets;

/** Lays out the bars and panels round the board. */
final class Workroom {
    private static final double LEFT_WIDTH = 240;
    private static final double RIGHT_WIDTH = 276;

    private final BorderPane node = new BorderPane();
    private final TabPane lists;
    private final Tab problems;
    private Optional<Path> shownPack = Optional.empty();

    Workroom(Workbench bench, Actions actions, Thumbnails thumbnails, Node board, Node inspector, Toast toast) {
        Tab pack = new Tab("Pack", new PackPanel(bench, actions).node());
        TabPane library = tabs(
                new Tab(
                        "Palette",
                        new PalettePanel(bench, kind -> actions.named(BoardActions.placing(kind)), thumbnails).node()),
                pack);
        BorderPane left = new BorderPane(library, null, null, new Minimap(bench).node(), null);

        problems = new Tab("Problems", new ProblemsPanel(bench.findings, bench::reveal).node());
        lists = tabs(
                new Tab("Objects", new ObjectsPanel(bench.document, thumbnails, bench::reveal).node()),
                problems,
                new Tab("History", new HistoryPanel(bench.document).node()));
        SplitPane right = new SplitPane(inspector, lists);
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.66);

        StackPane stage = new StackPane(board, new SolveBar(bench.solver, actions, bench::reveal).node(), toast.node());
        stage.setMinSize(0, 0);
        BorderPane middle =
                new BorderPane(stage, null, null, new TimelineBar(bench.flight, bench.solver, actions).node(), null);
        SplitPane columns = new SplitPane(left, middle, right);
        Stream.of(left, right).forEach(side -> SplitPane.setResizableWithParent(side, false));
        left.setMinWidth(LEFT_WIDTH);
        right.setMinWidth(RIGHT_WIDTH);
        columns.setDividerPositions(0, 1);

        node.setTop(toolbar(actions));
        node.setCenter(columns);
        node.setBottom(
                new StatusBar(bench, actions, () -> lists.getSelectionModel().select(problems)).node());
        bench.findings.changed().listen(() -> {
            int count = bench.findings.problems().size();
            problems.setText(count == 0 ? "Problems" : "Problems (" + count + ")");
        });
        bench.pack.changed().listen(() -> {
            // A pack shows itself when it is opened, and leaves the tabs alone after that.
            if (bench.pack.path().isPresent() && !bench.pack.path().equals(shownPack)) {
                shownPack = bench.pack.path();
                library.getSelectionModel().select(pack);
            }
        });
    }

    Parent node() {
        return node;
    }

    static ContextMenu boardMenu(Actions actions) {
        ContextMenu menu = new ContextMenu();
        for (List<String> group : List.of(
                List.of("Cut", "Copy", "Paste", "Duplicate", "Delete"),
                List.of("Bring to front", "Send to back", "Rotate right", "Flip horizontally"),
                List.of("Curved path", "Looping path"),
                List.of("Select the same kind", "Keep as a stamp…"))) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(label -> menu.getItems().add(ActionControls.item(actions.named(label))));
        }
        menu.setOnShowing(event -> actions.refresh());
        return menu;
    }

    /** One row with the menus, since height is what a small screen lacks. */
    private static Node toolbar(Actions actions) {
        MenuBar menus = ActionControls.menuBar(actions);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox tools = Widgets.styled(new HBox(), "tools");
        for (List<String> group : List.of(
                List.of("Save", "Undo", "Redo"),
                List.of("Select and move", "Aim the live flight"),
                List.of("Show grid", "Snap to grid", "Snap to objects", "Lock decorations", "Fit the board"),
                List.of("Align centres", "Align middles", "Distribute horizontally", "Distribute vertically"),
                List.of("Command palette…", "Dark theme"))) {
            tools.getChildren().add(new Separator(Orientation.VERTICAL));
            group.forEach(label -> tools.getChildren().add(ActionControls.iconButton(actions.named(label))));
        }
        // In a narrow window the icons give way, and Solve and Play stay.
        tools.setMinWidth(0);
        tools.layoutBoundsProperty()
                .addListener((bounds, was, now) -> tools.setClip(new Rectangle(now.getWidth(), now.getHeight())));
        Button play = Widgets.styled(ActionControls.button(actions.named("Play-test"), "Play"), Styles.ACCENT);
        return Widgets.styled(
                new HBox(menus, Widgets.growing(tools), ActionControls.button(actions.named("Solve"), "Solve"), play),
                "strip",
                "top",
                "spaced");
    }

    private static TabPane tabs(Tab... tabs) {
        TabPane pane = new TabPane(tabs);
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.setFocusTraversable(false);
        return pane;
    }
}
