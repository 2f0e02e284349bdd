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
import waggle.editor.action.ActionRegistry;
import waggle.editor.context.EditorContext;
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
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.Toast;

/** Lays out the bars and panels round the board. */
final class MainLayout {
    private static final double LEFT_WIDTH = 240;
    private static final double RIGHT_WIDTH = 276;

    private final BorderPane node = new BorderPane();
    private final TabPane lists;
    private final Tab problems;
    private Optional<Path> shownPack = Optional.empty();

    MainLayout(
            EditorContext context,
            ActionRegistry actions,
            Thumbnails thumbnails,
            Node board,
            Node inspector,
            Toast toast) {
        Tab pack = new Tab("Pack", new PackPanel(context, actions).node());
        TabPane library = tabs(
                new Tab(
                        "Palette",
                        new PalettePanel(context, kind -> actions.named(BoardActions.placing(kind)), thumbnails)
                                .node()),
                pack);
        BorderPane left = new BorderPane(library, null, null, new Minimap(context).node(), null);

        problems = new Tab("Problems", new ProblemsPanel(context.diagnostics, context::reveal).node());
        lists = tabs(
                new Tab("Objects", new ObjectsPanel(context.document, thumbnails, context::reveal).node()),
                problems,
                new Tab("History", new HistoryPanel(context.document).node()));
        SplitPane right = new SplitPane(inspector, lists);
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.66);

        StackPane stage =
                new StackPane(board, new SolveBar(context.solver, actions, context::reveal).node(), toast.node());
        stage.setMinSize(0, 0);
        BorderPane middle = new BorderPane(
                stage, null, null, new TimelineBar(context.flight, context.solver, actions).node(), null);
        SplitPane columns = new SplitPane(left, middle, right);
        Stream.of(left, right).forEach(side -> SplitPane.setResizableWithParent(side, false));
        left.setMinWidth(LEFT_WIDTH);
        right.setMinWidth(RIGHT_WIDTH);
        columns.setDividerPositions(0, 1);

        node.setTop(toolbar(actions));
        node.setCenter(columns);
        node.setBottom(
                new StatusBar(context, actions, () -> lists.getSelectionModel().select(problems)).node());
        context.diagnostics.changed().listen(() -> {
            int count = context.diagnostics.problems().size();
            problems.setText(count == 0 ? "Problems" : "Problems (" + count + ")");
        });
        context.pack.changed().listen(() -> {
            // A pack shows itself when it is opened, and leaves the tabs alone after that.
            if (context.pack.path().isPresent() && !context.pack.path().equals(shownPack)) {
                shownPack = context.pack.path();
                library.getSelectionModel().select(pack);
            }
        });
    }

    Parent node() {
        return node;
    }

    static ContextMenu boardMenu(ActionRegistry actions) {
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
    private static Node toolbar(ActionRegistry actions) {
        MenuBar menus = ActionControls.menuBar(actions);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox tools = ControlFactory.styled(new HBox(), "tools");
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
        Button play = ControlFactory.styled(ActionControls.button(actions.named("Play-test"), "Play"), Styles.ACCENT);
        return ControlFactory.styled(
                new HBox(
                        menus,
                        ControlFactory.growing(tools),
                        ActionControls.button(actions.named("Solve"), "Solve"),
                        play),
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
