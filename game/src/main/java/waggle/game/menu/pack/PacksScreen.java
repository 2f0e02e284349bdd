package waggle.game.menu.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import waggle.game.menu.screen.GameFileChoosers;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.menu.screen.Pager;
import waggle.game.menu.screen.QuestionScreen;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.PackSummary;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.io.FileErrors;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.store.PackStore;

/** The screen on which the player plays, removes and installs packs. */
public final class PacksScreen extends MenuScreen {
    private static final int PER_PAGE = 4;
    private static final double TEXT_WIDTH = 470;

    /** What the buttons that leave this screen do. {@code removing} is told the id of a pack that is to be removed. */
    public record PackListActions(
            Consumer<PackStore.Installed> play,
            Consumer<Path> install,
            Consumer<String> removing,
            Runnable catalogs,
            Runnable back) {}

    private final Consumer<String> notifier;
    private final LevelLibrary library;
    private final PackListActions actions;
    private final Supplier<PlayerProgress> progress;
    private final Pager pager = new Pager(PER_PAGE, 0, this::rebuild);

    public PacksScreen(
            MenuHost host,
            Consumer<String> notifier,
            Supplier<PlayerProgress> progress,
            LevelLibrary library,
            PackListActions actions) {
        super(host);
        this.notifier = notifier;
        this.progress = progress;
        this.library = library;
        this.actions = actions;
    }

    @Override
    protected void build(ScaledLayer layer) {
        PackStore.Contents contents = library.installed();
        List<Supplier<Node>> rows = new ArrayList<>();
        contents.packs().forEach(pack -> rows.add(() -> row(pack)));
        contents.broken().forEach(pack -> rows.add(() -> row(pack)));
        VBox list = UiTheme.column(10);
        list.setAlignment(rows.isEmpty() ? Pos.CENTER : Pos.TOP_CENTER);
        pager.itemsOf(rows).forEach(row -> list.getChildren().add(row.get()));
        if (rows.isEmpty()) {
            list.getChildren()
                    .addAll(
                            Glyph.PACK.draw(90, UiTheme.AMBER),
                            Labels.of("No packs yet", "heading"),
                            Labels.centred(
                                    "A pack is a set of levels in one .beepack file. Get one from a catalog or a friend, or make your"
                                            + " own with Design, on the main menu.",
                                    TEXT_WIDTH,
                                    80));
        }
        GameButton install = new GameButton(
                "install-pack",
                Glyph.FOLDER,
                "Install a file",
                240,
                () -> GameFileChoosers.pack(host.window()).ifPresent(actions.install()));
        Node dropHint = Labels.of("You can also drop a .beepack file on this window.", "caption");
        addCentredCard(
                layer,
                UiTheme.card(
                        14,
                        Labels.of("Packs", "title"),
                        UiTheme.sized(list, PackViews.ROW_WIDTH, 410),
                        UiTheme.row(
                                16,
                                new GameButton("catalogs", Glyph.GLOBE, "Catalogs", 180, actions.catalogs()),
                                install,
                                pager.view(),
                                backButton()),
                        dropHint));
    }

    @Override
    protected boolean turnPage(int direction) {
        return pager.turn(direction);
    }

    private Node row(PackStore.Installed pack) {
        PackInfo info = pack.info();
        try {
            HBox details = PackViews.details(
                    host.display(), PackSummary.read(pack), PackPictures.of(pack), progress.get(), TEXT_WIDTH);
            var play = new GameButton(
                    "play-" + info.id(),
                    Glyph.PLAY,
                    "Play",
                    112,
                    () -> actions.play().accept(pack));
            play.setAccessibleText("Play " + info.title());
            return PackViews.row(details, play.styled("cream"), removeButton(info.id(), info.title()));
        } catch (PackException changedSinceListed) {
            return brokenRow(info.id(), changedSinceListed.problems().get(0).message());
        }
    }

    private Node row(PackStore.Broken pack) {
        return pack.id().isEmpty()
                ? PackViews.row(problem("Packs", "The folder of packs cannot be read", pack.cause()))
                : brokenRow(pack.id(), pack.cause());
    }

    private Node brokenRow(String id, String cause) {
        return PackViews.row(
                problem(id, "This pack is broken. Install it again, or remove it.", cause), removeButton(id, id));
    }

    private static HBox problem(String title, String summary, String cause) {
        return UiTheme.row(14, PackViews.texts(title, summary, cause, PackViews.ROW_WIDTH - 220), UiTheme.spacer());
    }

    private GameButton removeButton(String id, String title) {
        var question = QuestionScreen.ofRemoval(
                this, title, "Your medals are kept, in case you install it again.", () -> remove(id));
        var remove = new GameButton("remove-" + id, Glyph.CROSS, "Remove", 144, question::show);
        remove.setAccessibleText("Remove " + title);
        return remove.styled("cream");
    }

    private void remove(String id) {
        actions.removing().accept(id);
        try {
            library.uninstall(id);
        } catch (IOException e) {
            notifier.accept("The pack cannot be removed: " + FileErrors.cause(e) + ".");
        }
    }

    @Override
    protected void back() {
        actions.back().run();
    }
}
