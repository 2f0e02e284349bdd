package waggle.game.menu.screen;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import waggle.game.art.board.MenuImages;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.object.GuideEntry;
import waggle.game.input.GameAction;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.input.gamepad.GamepadFamily;
import waggle.game.system.job.ErrorLog;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.GamepadCaps;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Kind;

/** The help screen, which shows the controls and then a guide to everything on the board. */
public final class HelpScreen extends MenuScreen {
    private static final String SWITCH_PAGE_ID = "switch-page";
    private static final double PAGE_WIDTH = 1040;
    private static final double PAGE_HEIGHT = 440;
    private static final int GUIDE_ENTRIES_PER_PAGE = 12;

    private final Runnable back;
    private final Pager guidePages = new Pager(GUIDE_ENTRIES_PER_PAGE, 0, this::rebuild);
    private boolean showingGuide;

    public HelpScreen(MenuHost host, Runnable back) {
        super(host);

        this.back = back;
    }

    @Override
    protected void build(ScaledLayer layer) {
        GameButton switchPage = new GameButton(
                SWITCH_PAGE_ID,
                showingGuide ? Glyph.QUESTION : Glyph.EYE,
                showingGuide ? "Controls" : "Field guide",
                210,
                () -> {
                    showingGuide = !showingGuide;
                    rebuild(SWITCH_PAGE_ID);
                });
        addCentredCard(
                layer,
                UiTheme.card(
                        14,
                        Labels.of(showingGuide ? "Field guide" : "How to play", "title"),
                        UiTheme.sized(showingGuide ? guide() : controls(), PAGE_WIDTH, PAGE_HEIGHT),
                        showingGuide
                                ? UiTheme.row(16, backButton(), guidePages.view(), switchPage)
                                : UiTheme.row(16, backButton(), switchPage),
                        logLocation()));
    }

    private static Node logLocation() {
        Label label = Labels.line(
                ErrorLog.location()
                        .map(log -> "When something fails, the details are written to " + log)
                        .orElse(""),
                PAGE_WIDTH,
                "caption");
        // The middle is cut out, because the end of a long path says more.
        label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return label;
    }

    @Override
    protected String initialSelectionId() {
        return SWITCH_PAGE_ID;
    }

    @Override
    protected boolean turnPage(int direction) {
        return showingGuide && guidePages.turn(direction);
    }

    private Region controls() {
        return host.prompts().byDevice(this::keyboardControls, this::gamepadControls);
    }

    private Node keyboardControls() {
        return UiTheme.column(
                16,
                steps(
                        "Turn the arrow and catch the swinging power with "
                                + host.prompts().keys().name(GameAction.LAUNCH)
                                + ". Or drag the way you want to go, and let go.",
                        "Keys turn the bee towards that side of the screen; or hold the pointer where it should fly."),
                UiTheme.row(
                        28, keys(GameAction.UP), keys(GameAction.LEFT), keys(GameAction.DOWN), keys(GameAction.RIGHT)),
                UiTheme.row(
                        28,
                        keys(GameAction.RESTART),
                        keys(GameAction.PAUSE),
                        keys(GameAction.FAST),
                        keys(GameAction.MAP),
                        keys(GameAction.MUTE)));
    }

    private Node gamepadControls(GamepadFamily family) {
        HBox others = UiTheme.row(28);
        Stream.of(GameAction.RESTART, GameAction.PAUSE, GameAction.FAST, GameAction.MAP)
                .forEach(action -> others.getChildren().add(legend(action.label(), GamepadCaps.of(family, action))));
        return UiTheme.column(
                16,
                steps(
                        "Turn the arrow with the stick, and catch the swinging power with "
                                + GamepadCaps.name(family, GamepadButton.A) + ".",
                        "Push the stick the way the bee should fly, and it turns that way."),
                UiTheme.row(
                        28,
                        legend("Aim and steer", GamepadCaps.stick(), GamepadCaps.directionPad()),
                        legend(GameAction.LAUNCH.label(), GamepadCaps.of(family, GameAction.LAUNCH))),
                others);
    }

    private Node steps(String launch, String gather) {
        return UiTheme.row(
                20,
                step(MenuImages::bee, "1. Launch", launch),
                step(size -> MenuImages.of(Kind.FLOWER, size), "2. Gather", gather),
                step(
                        MenuImages::hive,
                        "3. Land",
                        "The bee slows and lands by itself. Reach the goal to win, and land on the hive for a bonus."));
    }

    private Node step(IntFunction<CachedBitmap> imageSource, String title, String description) {
        VBox step = UiTheme.column(
                8, art(imageSource, 120), Labels.of(title, "heading"), Labels.centred(description, 290, 120, "medium"));
        step.setAlignment(Pos.TOP_CENTER);
        step.setPadding(new Insets(18));
        UiTheme.styled(step, "well");
        return UiTheme.sized(step, 330, 310);
    }

    private Node keys(GameAction action) {
        return legend(
                action.label(),
                host.prompts().keys().of(action).stream()
                        .map(key -> UiTheme.keyCap(key.getName()))
                        .toArray(Node[]::new));
    }

    private static Node legend(String label, Node... caps) {
        HBox row = UiTheme.row(5, caps);
        row.getChildren().add(Labels.of(" " + label, "small"));
        return row;
    }

    private Region guide() {
        var grid = new TilePane(14, 12);
        grid.setAlignment(Pos.TOP_CENTER);
        guidePages.itemsOf(GuideEntry.all()).forEach(entry -> grid.getChildren().add(guideEntry(entry)));
        return grid;
    }

    private Node guideEntry(GuideEntry entry) {
        var text = new VBox(2, Labels.of(entry.title(), "name"), Labels.wrapped(entry.text(), 224, 66, "small"));
        text.setPrefWidth(224);
        HBox cell = UiTheme.row(10, art(entry::image, 80), text);
        UiTheme.styled(cell, "well");
        return UiTheme.sized(cell, 334, 98);
    }

    private Node art(IntFunction<CachedBitmap> imageSource, double size) {
        return ArtView.of(host.display(), size, size, (width, height) -> imageSource.apply(width));
    }

    @Override
    protected void back() {
        back.run();
    }
}
