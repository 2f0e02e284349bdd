package waggle.game.screens;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import waggle.game.session.Services;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackStore;
import waggle.levels.storage.FileErrors;

/** The installed packs: play, remove, or install another. */
final class PacksScreen extends Screen {
    private static final int PER_PAGE = 4;
    private static final double WIDTH = 940;
    private static final double TEXT_WIDTH = 560;

    private final Game game;
    private int page;

    PacksScreen(Services services, Game game) {
        super(services);
        this.game = game;
    }

    @Override
    protected void build(Sheet sheet) {
        PackStore.Contents contents = game.library().installed();
        List<Supplier<Node>> rows = new ArrayList<>();
        contents.packs().forEach(pack -> rows.add(() -> row(pack)));
        contents.broken().forEach(pack -> rows.add(() -> row(pack)));
        int pages = Math.max(1, (rows.size() + PER_PAGE - 1) / PER_PAGE);
        page = Math.min(page, pages - 1);
        VBox list = Look.column(10);
        list.setAlignment(rows.isEmpty() ? Pos.CENTER : Pos.TOP_CENTER);
        rows.stream()
                .skip((long) page * PER_PAGE)
                .limit(PER_PAGE)
                .forEach(row -> list.getChildren().add(row.get()));
        if (rows.isEmpty()) {
            list.getChildren()
                    .addAll(
                            Glyph.PACK.draw(90, Look.AMBER),
                            Look.heading("No packs yet", 26),
                            Look.paragraph(
                                    "A pack is a set of levels in one .beepack file. Get one from a friend, or make your"
                                            + " own with 'waggle edit'.",
                                    20,
                                    TEXT_WIDTH,
                                    3));
        }
        Button install = new Button(
                Glyph.FOLDER,
                "Install a pack",
                240,
                () -> Choosers.pack(services).ifPresent(game.visitors()::install));
        Node pager = pager(page, pages, next -> {
            page = next;
            rebuild();
        });
        Node advice = Look.text("You can also drop a .beepack file on this window.", 17, Look.FADED_BARK);
        centre(
                sheet,
                Look.card(
                        14,
                        Look.heading("Packs", 38),
                        Look.sized(list, WIDTH, 410),
                        Look.row(16, install, pager, backButton()),
                        advice));
    }

    private Node row(PackStore.Installed pack) {
        PackInfo info = pack.info();
        String facts = "Version " + info.version() + (info.author().isBlank() ? "" : ", by " + info.author());
        Button play = new Button(Glyph.PLAY, "Play", 140, () -> game.open(pack)).tinted(Look.CREAM);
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
                Look.fit(Look.heading(title, 23), TEXT_WIDTH),
                Look.fit(Look.text(facts, 16, Look.FADED_BARK), TEXT_WIDTH),
                Look.fit(Look.text(detail, 17), TEXT_WIDTH));
        HBox row = Look.row(14, words, Look.spring());
        row.getChildren().addAll(buttons);
        row.setPadding(new Insets(0, 20, 0, 20));
        row.setBackground(Look.patch(Look.WAX, 18));
        return Look.sized(row, WIDTH, 94);
    }

    private Button remover(String id, String title) {
        var question = new Question(
                services,
                "Remove " + title + "?",
                "Your medals are kept, in case you install it again.",
                new Question.Answer(Glyph.CROSS, "Remove", () -> remove(id)),
                new Question.Answer(Glyph.LEFT, "Keep it", this::show));
        Button button = new Button(Glyph.CROSS, "Remove", 160, question::show).tinted(Look.CREAM);
        button.setId("remove-" + id);
        return button;
    }

    private void remove(String id) {
        try {
            game.library().uninstall(id);
        } catch (IOException e) {
            services.notice("The pack cannot be removed: " + FileErrors.cause(e) + ".");
        }
        show();
    }

    @Override
    protected void back() {
        game.welcome();
    }
}
