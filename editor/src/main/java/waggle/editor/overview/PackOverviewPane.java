package waggle.editor.overview;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.overview.DifficultyCurve.CurvePoint;
import waggle.editor.pack.LevelSummary;
import waggle.editor.pack.PackLevelEdits;
import waggle.editor.pack.PackOverview;
import waggle.editor.pack.PackProject;
import waggle.editor.panel.Thumbnails;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.format.Plurals;
import waggle.tooling.pack.format.PackInfo;

/** The overview of the open pack, which is shown in place of the level and its panels. */
public final class PackOverviewPane {
    private static final List<String> LEVEL_ACTIONS = List.of(
            "pack.duplicateLevel", "pack.renameLevel", "pack.moveLevelUp", "pack.moveLevelDown", "pack.removeLevel");

    private final PackProject pack;
    private final PackOverview overview;
    private final Label title = ControlFactory.label("", Styles.TITLE_3);
    private final Label facts = ControlFactory.label("", Styles.TEXT_MUTED);
    private final DifficultyCurve curve;
    private final LevelCardGrid grid;
    private final VBox node;

    public PackOverviewPane(
            PackProject pack,
            PackLevelEdits packLevels,
            PackOverview overview,
            ActionRegistry actions,
            Thumbnails thumbnails) {
        this.pack = pack;
        this.overview = overview;
        ContextMenu menu = new ContextMenu();
        LEVEL_ACTIONS.forEach(id -> menu.getItems().add(ActionControls.item(actions.get(id))));
        curve = new DifficultyCurve(index -> pack.select(pack.sources().get(index)));
        grid = new LevelCardGrid(pack, packLevels, overview, thumbnails, menu);
        facts.setId("pack-facts");
        HBox head = new HBox(
                ControlFactory.growing(new VBox(title, facts)),
                ActionControls.button(actions.get("pack.details"), "Details"),
                ActionControls.button(actions.get("pack.publish"), "Publish"),
                ControlFactory.styled(ActionControls.button(actions.get("pack.export"), "Export"), Styles.ACCENT));
        HBox tools = new HBox(
                ControlFactory.heading("Levels"),
                ControlFactory.growing(ControlFactory.label(
                        "Double-click to open, drag to reorder", Styles.TEXT_SUBTLE, "overview-hint")));
        LEVEL_ACTIONS.forEach(id -> tools.getChildren().add(ActionControls.iconButton(actions.get(id))));
        tools.getChildren()
                .add(ControlFactory.styled(
                        ActionControls.button(actions.get("pack.addLevel"), "Add level"), "compact"));
        VBox top = new VBox(
                ControlFactory.styled(head, "row"),
                ControlFactory.styled(new VBox(ControlFactory.heading("Difficulty"), curve.node()), "curve-box"),
                ControlFactory.styled(tools, "row", "overview-tools"));
        VBox.setVgrow(grid.node(), Priority.ALWAYS);
        node = ControlFactory.styled(new VBox(ControlFactory.styled(top, "overview-top"), grid.node()), "overview");
        node.setId("pack-overview");
        node.setVisible(false);
        node.setMinSize(0, 0);
        node.addEventFilter(KeyEvent.KEY_PRESSED, grid::onKeyPressed);
        CoalescedRefresh.on(this::refresh, pack.changed(), overview.changed());
    }

    public Node node() {
        return node;
    }

    private void refresh() {
        if (!pack.isOverviewShown()) {
            return;
        }
        List<Optional<LevelSummary>> summaries =
                pack.sources().stream().map(overview::summaryOf).toList();
        title.setText(pack.title().replaceAll("\\R", " "));
        facts.setText(pack.info()
                .map(info ->
                        facts(info, summaries.stream().flatMap(Optional::stream).toList()))
                .orElse("pack.json cannot be read. Export lists its errors."));
        curve.show(
                summaries.stream()
                        .map(summary ->
                                new CurvePoint(summary.map(LevelSummary::rating).orElse(null)))
                        .toList(),
                pack.selectedIndex());
        grid.refresh();
    }

    private String facts(PackInfo info, List<LevelSummary> summaries) {
        long proven = summaries.stream()
                .filter(summary -> summary.proof() == LevelDiagnostics.ProofStatus.VALID)
                .count();
        int problems = summaries.stream()
                .mapToInt(summary -> summary.problems().size())
                .sum();
        String state = summaries.size() < pack.sources().size()
                ? "checking…"
                : proven + " proven  ·  " + (problems == 0 ? "no problems" : Plurals.count(problems, "problem"));
        return String.join(
                "  ·  ",
                "Version " + info.version(),
                Plurals.count(pack.sources().size(), "level"),
                state);
    }
}
