package waggle.game.screen;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import waggle.game.levelscene.GameServices;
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

    private final ScreenNavigator navigator;
    private int page;

    PacksScreen(GameServices services, ScreenNavigator navigator) {
        super(services);
        this.navigator = navigator;
    }

    @Override
    protected void build(ScaledLayer sheet) {
        PackStore.Contents contents = navigator.library().installed();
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
                Glyph.FOLDER,
                "Install a pack",
                240,
                () -> GameFileChoosers.pack(services).ifPresent(navigator.fileOpener()::install));
        Node pager = pager(page, pages, next -> {
            page = next;
            rebuild();
        });
        Node advice = UiTheme.text("You can also drop a .beepack file on this window.", 17, UiTheme.LIGHT_BROWN);
        centre(
                sheet,
                UiTheme.card(
                        14,
                        UiTheme.heading("Packs", 38),
                        UiTheme.sized(list, WIDTH, 410),
                        UiTheme.row(16, install, pager, backButton()),
                        advice));
    }

    private Node row(PackStore.Installed pack) {
        PackInfo info = pack.info();
        String facts = "Version " + info.version() + (info.author().isBlank() ? "" : ", by " + info.author());
        MenuButton play = new MenuButton(Glyph.PLAY, "Play", 140, () -> navigator.openPack(pack)).tinted(UiTheme.CREAM);
        play.setId("play-" + info.id());
        return row(info.title(), facts, info.description(), play, remover(info.id(), info.title()));
    }

    private Node row(PackStore.Broken pack) {
        return pack.id().isEmpty()
                ? row("Packs", "The folder of packs cannot be read", pack.cause())
                : row(
                        pack.id(),
                        "This pack is broken. Install it again, or remove it.",
                        pack.cause(),
                        remover(pack.id(), pack.id()));
    }

    private static Node row(String title, String facts, String detail, Node... buttons) {
        var words = new VBox(
                2,
                UiTheme.ellipsize(UiTheme.heading(title, 23), TEXT_WIDTH),
                UiTheme.ellipsize(UiTheme.text(facts, 16, UiTheme.LIGHT_BROWN), TEXT_WIDTH),
                UiTheme.ellipsize(UiTheme.text(detail, 17), TEXT_WIDTH));
        HBox row = UiTheme.row(14, words, UiTheme.spacer());
        row.getChildren().addAll(buttons);
        row.setPadding(new Insets(0, 20, 0, 20));
        row.setBackground(UiTheme.flatBackground(UiTheme.BEIGE, 18));
        return UiTheme.sized(row, WIDTH, 94);
    }

    private MenuButton remover(String id, String title) {
        var question = new QuestionScreen(
                services,
                "Remove " + title + "?",
                "Your medals are kept, in case you install it again.",
                new QuestionScreen.AnswerButton(Glyph.CROSS, "Remove", () -> remove(id)),
                new QuestionScreen.AnswerButton(Glyph.LEFT, "Keep it", this::show));
        MenuButton button = new MenuButton(Glyph.CROSS, "Remove", 160, question::show).tinted(UiTheme.CREAM);
        button.setId("remove-" + id);
        return button;
    }

    private void remove(String id) {
        try {
            navigator.library().uninstall(id);
        } catch (IOException e) {
            services.notice("The pack cannot be removed: " + FileErrors.cause(e) + ".");
        }
        show();
    }

    @Override
    protected void back() {
        navigator.showMainMenu();
    }
}
