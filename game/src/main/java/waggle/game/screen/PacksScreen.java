package waggle.game.screen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import waggle.game.library.LevelLibrary;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuButton;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.io.FileErrors;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackStore;

/** The installed packs: play, remove, or install another. */
final class PacksScreen extends MenuScreen {
    private static final int PER_PAGE = 4;
    private static final double WIDTH = 940;
    private static final double TEXT_WIDTH = 560;

    /** What the buttons that leave this screen do. */
    record PackListActions(Consumer<PackStore.Installed> play, Consumer<Path> install, Runnable back) {}

    private final Consumer<String> notifier;
    private final LevelLibrary library;
    private final PackListActions actions;
    private int page;

    PacksScreen(MenuHost host, Consumer<String> notifier, LevelLibrary library, PackListActions actions) {
        super(host);
        this.notifier = notifier;
        this.library = library;
        this.actions = actions;
    }

    @Override
    protected void build(ScaledLayer layer) {
        PackStore.Contents contents = library.installed();
        List<Supplier<Node>> rows = new ArrayList<>();
        contents.packs().forEach(pack -> rows.add(() -> row(pack)));
        contents.broken().forEach(pack -> rows.add(() -> row(pack)));
        int pages = Math.max(1, (rows.size() + PER_PAGE - 1) / PER_PAGE);
        page = Math.min(page, pages - 1);
        VBox list = UiTheme.column(10);
        list.setAlignment(rows.isEmpty() ? Pos.CENTER : Pos.TOP_CENTER);
        rows.stream()
                .skip((long) page * PER_PAGE)
                .limit(PER_PAGE)
                .forEach(row -> list.getChildren().add(row.get()));
        if (rows.isEmpty()) {
            list.getChildren()
                    .addAll(
                            Glyph.PACK.draw(90, UiTheme.AMBER),
                            UiTheme.heading("No packs yet", 26),
                            UiTheme.paragraph(
                                    "A pack is a set of levels in one .beepack file. Get one from a friend, or make your"
                                            + " own with 'waggle edit'.",
                                    20,
                                    TEXT_WIDTH,
                                    3));
        }
        MenuButton install = new MenuButton(
                "install-pack",
                Glyph.FOLDER,
                "Install a pack",
                240,
                () -> GameFileChoosers.pack(host.window()).ifPresent(actions.install()));
        Node pager = pager(page, pages, next -> {
            page = next;
            rebuild();
        });
        Node dropHint = UiTheme.text("You can also drop a .beepack file on this window.", 17, UiTheme.LIGHT_BROWN);
        addCentredCard(
                layer,
                UiTheme.card(
                        14,
                        UiTheme.heading("Packs", 38),
                        UiTheme.sized(list, WIDTH, 410),
                        UiTheme.row(16, install, pager, backButton()),
                        dropHint));
    }

    private Node row(PackStore.Installed pack) {
        PackInfo info = pack.info();
        String subtitle = "Version " + info.version() + (info.author().isBlank() ? "" : ", by " + info.author());
        MenuButton play = new MenuButton(
                        "play-" + info.id(),
                        Glyph.PLAY,
                        "Play",
                        140,
                        () -> actions.play().accept(pack))
                .tinted(UiTheme.CREAM);

        return row(info.title(), subtitle, info.description(), play, removeButton(info.id(), info.title()));
    }

    private Node row(PackStore.Broken pack) {
        return pack.id().isEmpty()
                ? row("Packs", "The folder of packs cannot be read", pack.cause())
                : row(
                        pack.id(),
                        "This pack is broken. Install it again, or remove it.",
                        pack.cause(),
                        removeButton(pack.id(), pack.id()));
    }

    private static Node row(String title, String subtitle, String detail, Node... buttons) {
        var texts = new VBox(
                2,
                UiTheme.ellipsize(UiTheme.heading(title, 23), TEXT_WIDTH),
                UiTheme.ellipsize(UiTheme.text(subtitle, 16, UiTheme.LIGHT_BROWN), TEXT_WIDTH),
                UiTheme.ellipsize(UiTheme.text(detail, 17), TEXT_WIDTH));
        HBox row = UiTheme.row(14, texts, UiTheme.spacer());
        row.getChildren().addAll(buttons);
        row.setPadding(new Insets(0, 20, 0, 20));
        row.setBackground(UiTheme.flatBackground(UiTheme.BEIGE, 18));
        return UiTheme.sized(row, WIDTH, 94);
    }

    private MenuButton removeButton(String id, String title) {
        var question = new QuestionScreen(
                host,
                "Remove " + title + "?",
                "Your medals are kept, in case you install it again.",
                new QuestionScreen.AnswerButton("confirm-removal", Glyph.CROSS, "Remove", () -> remove(id)),
                new QuestionScreen.AnswerButton("cancel-removal", Glyph.LEFT, "Keep it", this::show));
        return new MenuButton("remove-" + id, Glyph.CROSS, "Remove", 160, question::show).tinted(UiTheme.CREAM);
    }

    private void remove(String id) {
        try {
            library.uninstall(id);
        } catch (IOException e) {
            notifier.accept("The pack cannot be removed: " + FileErrors.cause(e) + ".");
        }
        show();
    }

    @Override
    protected void back() {
        actions.back().run();
    }
}
