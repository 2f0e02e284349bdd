package waggle.editor.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.canvas.InPlaceTextField;
import waggle.editor.context.EditorContext;
import waggle.editor.overview.PackOverviewPane;
import waggle.editor.panel.HistoryPanel;
import waggle.editor.panel.Minimap;
import waggle.editor.panel.ObjectsPanel;
import waggle.editor.panel.PalettePanel;
import waggle.editor.panel.ProblemsPanel;
import waggle.editor.panel.StampsPanel;
import waggle.editor.panel.StatusBar;
import waggle.editor.panel.TabStrip;
import waggle.editor.panel.Thumbnails;
import waggle.editor.panel.TimelineBar;
import waggle.editor.panel.ToolOptionsBar;
import waggle.editor.tool.ToolType;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.Toast;

/** Lays out the bars and panels round the board. */
final class MainLayout {
    private static final double LEFT_WIDTH = 240;
    private static final double RIGHT_WIDTH = 276;

    private final BorderPane node = new BorderPane();
    private final TabPane rightTabs;
    private final Tab problems;
    private final Node board;
    private final PackOverviewPane overview;

    MainLayout(
            EditorContext context,
            ActionRegistry actions,
            List<ToolType> tools,
            Thumbnails thumbnails,
            Node board,
            Node inspector,
            Toast toast,
            Runnable commitPendingInput) {
        this.board = board;
        TabPane leftTabs = tabs(
                tab(
                        "palette",
                        "Palette",
                        new PalettePanel(kind -> actions.get(ToolActions.placeActionId(kind)), thumbnails).node()),
                tab(
                        "stamps",
                        "Stamps",
                        new StampsPanel(
                                        context.document,
                                        context.toolManager,
                                        context.stamps,
                                        context.stampService,
                                        thumbnails)
                                .node()),
                tab(
                        "objects",
                        "Objects",
                        new ObjectsPanel(
                                        context.document,
                                        thumbnails,
                                        context.navigator::reveal,
                                        context.groups::rename,
                                        boardMenu(actions))
                                .node()));
        BorderPane left = new BorderPane(
                leftTabs,
                null,
                null,
                new Minimap(
                                context.document,
                                context.viewport,
                                context.artCache,
                                context.jobs,
                                context.prompts::showToast)
                        .node(),
                null);

        problems = new Tab("Problems", new ProblemsPanel(context.diagnostics, context.navigator::reveal).node());
        rightTabs = tabs(problems, new Tab("History", new HistoryPanel(context.document).node()));

        SplitPane right = new SplitPane(inspector, rightTabs);
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.76);

        StackPane canvasStack = new StackPane(
                board,
                new InPlaceTextField(context.toolManager.textEditing(), context.viewport, board).node(),
                new ToolOptionsBar(context.document, context.toolManager, thumbnails, board).node());

        canvasStack.setMinSize(0, 0);
        BorderPane middle =
                new BorderPane(canvasStack, null, null, new TimelineBar(context.flightPreview, actions).node(), null);
        SplitPane columns = new SplitPane(left, middle, right);
        Stream.of(left, right).forEach(side -> SplitPane.setResizableWithParent(side, false));
        left.setMinWidth(LEFT_WIDTH);
        right.setMinWidth(RIGHT_WIDTH);
        columns.setDividerPositions(0, 1);

        BorderPane levelArea = new BorderPane(columns);
        overview = new PackOverviewPane(context.pack, context.packLevels, context.overview, actions, thumbnails);
        node.setTop(new VBox(
                toolbar(actions, tools),
                new TabStrip(context.tabs, context.saver, context.document, context.pack, actions, commitPendingInput)
                        .node()));
        node.setCenter(new StackPane(levelArea, overview.node(), toast.node()));
        levelArea.setBottom(new StatusBar(
                        context.toolManager,
                        context.viewport,
                        context.diagnostics,
                        context.solver,
                        context.document,
                        context.navigator,
                        actions,
                        () -> rightTabs.getSelectionModel().select(problems))
                .node());
        context.diagnostics.changed().listen(() -> {
            int count = context.diagnostics.problems().size();
            problems.setText(count == 0 ? "Problems" : "Problems (" + count + ")");
        });
        context.pack.changed().listen(() -> {
            boolean shown = context.pack.isOverviewShown();
            if (shown != overview.node().isVisible()) {
                boolean hadFocus = node.isFocusWithin();
                overview.node().setVisible(shown);
                levelArea.setVisible(!shown);
                if (hadFocus) {
                    focusMainArea();
                }
            }
        });
    }

    Parent node() {
        return node;
    }

    /** Gives the keyboard focus to the board, or to the pack's overview while that is shown. */
    void focusMainArea() {
        (overview.node().isVisible() ? overview.node() : board).requestFocus();
    }

    static ContextMenu boardMenu(ActionRegistry actions) {
        ContextMenu menu = new ContextMenu();
        for (List<String> group : List.of(
                List.of("edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete"),
                List.of("arrange.toFront", "arrange.toBack", "arrange.rotateRight", "arrange.flipHorizontally"),
                List.of("arrange.group", "arrange.ungroup", "arrange.lock", "arrange.hide"),
                List.of("edit.selectSameKind", "edit.saveStamp"))) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(id -> menu.getItems().add(ActionControls.item(actions.get(id))));
        }
        // The actions on lines come first, and are shown only while they apply.
        List<MenuItem> forLines = Stream.of(
                        "edit.splitPath", "edit.extendPath", "edit.joinPaths", "edit.curvePath", "edit.loopPath")
                .map(id -> ActionControls.item(actions.get(id)))
                .toList();
        SeparatorMenuItem separator = new SeparatorMenuItem();
        menu.getItems().add(0, separator);
        menu.getItems().addAll(0, forLines);
        menu.setOnShowing(event -> {
            actions.refresh();
            forLines.forEach(item -> item.setVisible(!item.isDisable()));
            separator.setVisible(forLines.stream().anyMatch(MenuItem::isVisible));
        });
        return menu;
    }

    /** The menus and the toolbar share one row, to save height on small screens. */
    private static Node toolbar(ActionRegistry actions, List<ToolType> toolTypes) {
        MenuBar menus = ActionControls.menuBar(actions);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox tools = ControlFactory.styled(new HBox(), "tools");
        for (List<String> group : List.of(
                List.of("file.save", "edit.undo", "edit.redo"),
                ToolActions.toolbarIds(toolTypes),
                List.of(
                        "view.showGrid",
                        "view.snapToGrid",
                        "view.snapToObjects",
                        "view.lockDecorations",
                        "view.fitBoard"),
                List.of(
                        "arrange.alignCentres",
                        "arrange.alignMiddles",
                        "arrange.distributeHorizontally",
                        "arrange.distributeVertically"),
                List.of("help.commandPalette", "view.dark"))) {
            tools.getChildren().add(new Separator(Orientation.VERTICAL));
            group.forEach(id -> tools.getChildren().add(ActionControls.iconButton(actions.get(id))));
        }
        // In a narrow window the icons are clipped, so that Play stays visible.
        tools.setMinWidth(0);
        tools.layoutBoundsProperty()
                .addListener((bounds, was, now) -> tools.setClip(new Rectangle(now.getWidth(), now.getHeight())));
        Button play =
                ControlFactory.styled(ActionControls.button(actions.get("level.playTest"), "Play"), Styles.ACCENT);
        return ControlFactory.styled(new HBox(menus, ControlFactory.growing(tools), play), "strip", "top", "spaced");
    }

    private static Tab tab(String id, String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId("panel-" + id);
        return tab;
    }

    private static TabPane tabs(Tab... tabs) {
        TabPane pane = new TabPane(tabs);
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.setFocusTraversable(false);
        return pane;
    }
}
