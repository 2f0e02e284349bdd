package waggle.editor.panel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.document.Document;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.PackProject;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;

/**
 * The row of tabs: the open pack's overview, then the open levels. When space runs out, the tabs shrink and then
 * scroll.
 */
public final class TabStrip {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass UNSAVED = PseudoClass.getPseudoClass("unsaved");
    private static final PseudoClass TEMPORARY = PseudoClass.getPseudoClass("temporary");

    private record TabLook(
            LevelTab tab, String name, Optional<Path> file, boolean unsaved, boolean temporary, boolean selected) {}

    private final LevelTabs tabs;
    private final LevelSaver saver;
    private final PackProject pack;
    private final Runnable commitPendingInput;
    private final Label packName = ControlFactory.label("");
    private final HBox packTab;
    private final HBox row = new HBox();
    private final ScrollPane scroll = ControlFactory.scrolling(row);
    private final HBox node;
    private List<TabLook> shown = List.of();

    /** {@code commitPendingInput} runs before a click acts, so that typed text goes to the level it was typed for. */
    public TabStrip(
            LevelTabs tabs,
            LevelSaver saver,
            Document document,
            PackProject pack,
            ActionRegistry actions,
            Runnable commitPendingInput) {
        this.tabs = tabs;
        this.saver = saver;
        this.pack = pack;
        this.commitPendingInput = commitPendingInput;
        packName.setGraphic(ControlFactory.icon(MaterialDesignV.VIEW_GRID_OUTLINE));
        ControlFactory.withTooltip(
                packName, "The pack's overview (" + actions.get("pack.overview").shortcutText() + ")");
        packTab = tab("tab-pack", packName, "Close the pack", pack::showOverview, pack::close);
        packTab.getStyleClass().add("pack-tab");
        scroll.setFitToHeight(true);
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinSize(0, 0);
        row.setOnScroll(wheel -> scroll.setHvalue(scroll.getHvalue()
                - (wheel.getDeltaX() + wheel.getDeltaY()) / Math.max(1, row.getWidth() - scroll.getWidth())));
        Button add = ActionControls.iconButton(actions.get("file.new"));
        add.setId("tab-new");
        add.setGraphic(ControlFactory.icon(MaterialDesignP.PLUS));
        node = ControlFactory.styled(new HBox(packTab, scroll, add), "tab-strip");
        CoalescedRefresh.on(this::refresh, tabs.changed(), pack.changed(), document.committedChanged());
    }

    public Node node() {
        return node;
    }

    private void refresh() {
        ControlFactory.setShown(packTab, pack.path().isPresent());
        packName.setText(oneLine(pack.title()));
        packTab.pseudoClassStateChanged(SELECTED, pack.isOverviewShown());
        List<TabLook> looks = tabs.all().stream()
                .map(tab -> new TabLook(
                        tab,
                        tab.level().name(),
                        tab.file(),
                        tab.isDirty(),
                        tab.isTemporary(),
                        tab.equals(tabs.current()) && !pack.isOverviewShown()))
                .toList();
        if (!looks.equals(shown)) {
            shown = looks;
            row.getChildren().setAll(looks.stream().map(this::levelTab).toList());
            // Scrolling by this fraction always keeps the current tab fully visible.
            scroll.setHvalue(tabs.all().indexOf(tabs.current()) / Math.max(1.0, looks.size() - 1));
        }
    }

    private Node levelTab(TabLook look) {
        Label name = ControlFactory.withTooltip(
                ControlFactory.growing(ControlFactory.label(oneLine(look.name()))),
                look.file().map(Path::toString).orElse("Not saved yet"));
        HBox tab = tab(
                "tab-" + tabs.all().indexOf(look.tab()),
                name,
                "Close",
                () -> tabs.select(look.tab()),
                () -> saver.close(List.of(look.tab())));
        tab.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                look.tab().setTemporary(false);
            }
        });
        tab.pseudoClassStateChanged(SELECTED, look.selected());
        tab.pseudoClassStateChanged(UNSAVED, look.unsaved());
        tab.pseudoClassStateChanged(TEMPORARY, look.temporary());
        return tab;
    }

    private HBox tab(String id, Label name, String closeTip, Runnable select, Runnable close) {
        Button closeButton =
                ControlFactory.iconButton(id + "-close", MaterialDesignC.CLOSE, closeTip, () -> run(close));
        Region unsavedMark = ControlFactory.styled(new Region(), "unsaved-mark");
        HBox tab = ControlFactory.styled(new HBox(name, new StackPane(unsavedMark, closeButton)), "level-tab");
        tab.setId(id);
        tab.setAccessibleRole(AccessibleRole.TAB_ITEM);
        tab.setOnMousePressed(press -> {
            // The event is consumed, or the scroll pane would take the focus from the board.
            press.consume();
            if (press.getButton() == MouseButton.PRIMARY) {
                run(select);
            }
        });
        tab.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getButton() == MouseButton.MIDDLE) {
                run(close);
            }
        });
        return tab;
    }

    private void run(Runnable action) {
        commitPendingInput.run();
        action.run();
    }

    private static String oneLine(String name) {
        return name.isBlank() ? LevelTemplates.UNTITLED : name.replaceAll("\\R", " ");
    }
}
