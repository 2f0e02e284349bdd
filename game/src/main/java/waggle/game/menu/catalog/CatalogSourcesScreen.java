package waggle.game.menu.catalog;

import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import waggle.game.menu.pack.PackViews;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.menu.screen.Pager;
import waggle.game.menu.screen.QuestionScreen;
import waggle.game.ui.GameButton;
import waggle.game.ui.GameTextField;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.format.Plurals;
import waggle.tooling.catalog.client.CatalogListing;

/** The screen on which the player adds a catalog by its address, or removes one. */
final class CatalogSourcesScreen extends MenuScreen {
    private static final int PER_PAGE = 3;
    private static final double TEXT_WIDTH = 860;

    private final CatalogBrowser browser;
    private final CatalogSources sources;
    private final Runnable exit;
    private final GameTextField address =
            new GameTextField("address", "A catalog's address", "Paste a catalog's address", 790);
    private final HBox buttons = UiTheme.row(16);
    private final VBox body = UiTheme.column(14);
    private final Pager pager = new Pager(PER_PAGE, 0, this::update);
    private String failure = "";

    CatalogSourcesScreen(MenuHost host, CatalogBrowser browser, Runnable exit) {
        super(host);
        this.browser = browser;
        this.exit = exit;
        sources = browser.sources();
        address.setOnAction(event -> add());
    }

    @Override
    protected void build(ScaledLayer layer) {
        browser.setListener(this::update);
        fill();
        addCentredCard(
                layer, UiTheme.card(14, Labels.of("Your catalogs", "title"), UiTheme.row(16, address, buttons), body));
    }

    private void update() {
        if (host.isShowing(this)) {
            update(this::fill);
        }
    }

    private void fill() {
        buttons.getChildren()
                .setAll(
                        new GameButton("paste", Glyph.CLIPBOARD, "Paste", 144, this::paste),
                        sources.isAdding()
                                ? new GameButton("add", Glyph.CROSS, "Cancel", 154, sources::cancelAdding)
                                : new GameButton("add", Glyph.PLUS, "Add", 154, this::add));
        address.setAccessibleHelp(failure);
        Label message = failure.isEmpty()
                ? Labels.centred(
                        sources.isAdding()
                                ? "Reading the catalog…"
                                : "Waggle contacts only the catalogs that you add, and only when you open Catalogs.",
                        PackViews.ROW_WIDTH,
                        44,
                        "caption")
                : Labels.centred(failure, PackViews.ROW_WIDTH, 44, "small", "error");

        VBox list = UiTheme.column(10);
        list.setAlignment(sources.all().isEmpty() ? Pos.CENTER : Pos.TOP_CENTER);
        pager.itemsOf(sources.all()).forEach(source -> list.getChildren().add(row(source)));
        if (sources.all().isEmpty()) {
            list.getChildren()
                    .addAll(
                            Glyph.GLOBE.draw(90, UiTheme.AMBER),
                            Labels.of("No catalogs yet", "heading"),
                            Labels.centred(
                                    "A catalog is a web page of packs, which anyone can publish. Add one to install its packs and get their updates.",
                                    600,
                                    80));
        }
        body.getChildren()
                .setAll(
                        UiTheme.sized(message, PackViews.ROW_WIDTH, 44),
                        UiTheme.sized(list, PackViews.ROW_WIDTH, 306),
                        UiTheme.row(16, pager.view(), backButton()));
    }

    private Node row(CatalogSource source) {
        Label state = source.failure().isEmpty()
                ? Labels.line(
                        source.listing().map(CatalogSourcesScreen::summary).orElse("Not read yet"), TEXT_WIDTH, "small")
                : Labels.line(source.failure(), TEXT_WIDTH, "small", "error");
        var question = QuestionScreen.ofRemoval(
                this, source.title(), "The packs that you installed from it stay.", () -> browser.remove(source));
        var remove =
                new GameButton("remove-" + sources.all().indexOf(source), Glyph.CROSS, "Remove", 144, question::show);
        remove.setAccessibleText("Remove " + source.title() + ", at " + source.shortAddress());
        return PackViews.row(
                UiTheme.row(
                        14,
                        UiTheme.sized(UiTheme.row(0, Glyph.GLOBE.draw(44, UiTheme.AMBER)), 64, 64),
                        PackViews.texts(source.title(), source.shortAddress(), state, TEXT_WIDTH),
                        UiTheme.spacer()),
                remove.styled("cream"));
    }

    private static String summary(CatalogListing listing) {
        int packs = listing.index().packs().size();
        return Plurals.count(packs, "pack")
                + (listing.warnings().isEmpty()
                        ? ""
                        : ", and " + listing.warnings().size() + " that cannot be used")
                + (listing.index().description().isBlank()
                        ? ""
                        : " · " + listing.index().description());
    }

    @Override
    protected void paste() {
        address.setText(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")
                        .strip());
    }

    private void add() {
        failure = "";
        if (address.getText().isBlank()) {
            showFailure("Paste or type the catalog's address first.");
        } else {
            sources.add(address.getText(), this::added, this::showFailure);
        }
    }

    private void added() {
        address.clear();
        if (host.isShowing(this)) {
            exit.run();
        }
    }

    private void showFailure(String cause) {
        failure = cause;
        update();
    }

    @Override
    protected boolean turnPage(int direction) {
        return pager.turn(direction);
    }

    @Override
    protected void back() {
        sources.cancelAdding();
        exit.run();
    }
}
