package waggle.game.menu.catalog;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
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
import waggle.game.ui.MenuCommand;
import waggle.game.ui.MeterBar;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.format.Plurals;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.store.PackStore;

/** The screen on which the player searches, installs and updates the packs of all their catalogs. */
public final class CatalogScreen extends MenuScreen {
    private static final int PER_PAGE = 4;
    private static final double TEXT_WIDTH = 560;
    private static final double STATUS_WIDTH = 190;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    private final CatalogBrowser browser;
    private final Consumer<PackStore.Installed> play;
    private final Runnable exit;
    private final CatalogPreviews previews;
    private final GameTextField search = new GameTextField("search", "Search", "Search by name, author or words", 420);
    private final HBox tools = UiTheme.row(16);
    private final VBox list = UiTheme.sized(UiTheme.column(10), PackViews.ROW_WIDTH, 410);
    private final VBox footer = UiTheme.column(12);
    private Pager pager = new Pager(PER_PAGE, 0, this::update);

    public CatalogScreen(MenuHost host, CatalogBrowser browser, Consumer<PackStore.Installed> play, Runnable exit) {
        super(host);
        this.browser = browser;
        this.play = play;
        this.exit = exit;
        previews = new CatalogPreviews(host.display(), browser.sources());
        search.textProperty().addListener((property, old, text) -> {
            pager = new Pager(PER_PAGE, 0, this::update);
            update();
        });
        search.setOnAction(event -> navigate(MenuCommand.DOWN));
    }

    /** A player who has no catalog is first asked to add one. */
    public void refreshAndShow() {
        browser.refresh();
        if (browser.sources().all().isEmpty()) {
            showSources();
        } else {
            show();
        }
    }

    private void showSources() {
        new CatalogSourcesScreen(host, browser, () -> {
                    search.clear();
                    if (browser.sources().all().isEmpty()) {
                        exit.run();
                    } else {
                        show();
                    }
                })
                .show();
    }

    @Override
    protected void build(ScaledLayer layer) {
        browser.setListener(this::update);
        fill();
        HBox top = UiTheme.row(24, Labels.of("Catalogs", "title"), search, UiTheme.spacer(), tools);
        top.setPrefWidth(PackViews.ROW_WIDTH);
        addCentredCard(layer, UiTheme.card(14, top, list, footer));
    }

    private void update() {
        if (host.isShowing(this)) {
            update(this::fill);
        }
    }

    private void fill() {
        List<PackOffer> offers = browser.offers();
        List<PackOffer> page = pager.itemsOf(
                offers.stream().filter(offer -> offer.matches(search.getText())).toList());
        List<PackOffer> updates = offers.stream()
                .filter(offer -> offer.status() == PackOffer.OfferStatus.UPDATE)
                .toList();
        previews.keepOnly(page);

        tools.getChildren().setAll(refreshButton());
        if (!updates.isEmpty()) {
            Runnable updateAll = () -> updates.forEach(offer -> browser.install(offer, false));
            tools.getChildren()
                    .add(
                            0,
                            new GameButton(
                                    "update-all", Glyph.SAVE, "Update all (" + updates.size() + ")", 226, updateAll));
        }
        list.setAlignment(page.isEmpty() ? Pos.CENTER : Pos.TOP_CENTER);
        list.getChildren().setAll(page.stream().map(this::row).toList());
        if (page.isEmpty()) {
            String reason = !offers.isEmpty()
                    ? "No pack matches your search"
                    : browser.sources().isReading() ? "Looking for packs…" : "No packs to show";
            list.getChildren().addAll(Glyph.PACK.draw(90, UiTheme.AMBER), Labels.of(reason, "heading"));
        }
        var sources = new GameButton("sources", Glyph.GLOBE, "Add or remove catalogs", 320, this::showSources);
        footer.getChildren().setAll(UiTheme.row(16, sources, pager.view(), backButton()), statusLine(offers.size()));
    }

    private GameButton refreshButton() {
        return browser.sources().isReading()
                ? new GameButton("refresh", Glyph.CROSS, "Cancel", 164, browser.sources()::cancel)
                : new GameButton("refresh", Glyph.RETRY, "Refresh", 164, () -> {
                    // Pictures that failed to download are tried again.
                    previews.keepOnly(List.of());
                    browser.refresh();
                });
    }

    private Node statusLine(int packs) {
        List<CatalogSource> sources = browser.sources().all();
        List<CatalogSource> failed =
                sources.stream().filter(source -> !source.failure().isEmpty()).toList();
        String text;
        if (browser.sources().isReading()) {
            text = "Checking for new packs and updates…";
        } else if (failed.isEmpty()) {
            text = Plurals.count(packs, "pack") + " from "
                    + (sources.size() == 1 ? sources.get(0).title() : sources.size() + " catalogs");
        } else {
            CatalogSource first = failed.get(0);
            text = (failed.size() == 1 ? "" : failed.size() + " catalogs cannot be read. ")
                    + first.listing()
                            .map(listing -> "Showing " + first.title() + " as it was on "
                                    + DAY.format(listing.fetched().atZone(ZoneId.systemDefault())))
                            .orElseGet(() -> first.title() + " cannot be read")
                    + ". " + first.failure();
        }
        Label line = Labels.line(text, PackViews.ROW_WIDTH, "caption");
        return failed.isEmpty() || browser.sources().isReading() ? line : UiTheme.styled(line, "error");
    }

    private Node row(PackOffer offer) {
        CatalogEntry entry = offer.entry();
        String failure = browser.failureOf(offer);
        Label lastLine = failure.isEmpty()
                ? Labels.line(entry.description(), TEXT_WIDTH, "small")
                : Labels.line(failure, TEXT_WIDTH, "small", "error");
        String facts = PackViews.facts(entry.levels(), entry.size(), entry.version(), entry.author());
        GameButton button = button(offer).styled("cream");
        button.setAccessibleText(button.getText() + " " + entry.name() + ", from "
                + offer.listing().title());
        button.setAccessibleHelp(facts + ". " + lastLine.getText());
        return PackViews.row(
                UiTheme.row(
                        14,
                        previews.of(offer),
                        PackViews.texts(entry.name(), facts, lastLine, TEXT_WIDTH),
                        UiTheme.spacer(),
                        status(offer)),
                button);
    }

    private Node status(PackOffer offer) {
        VBox column = UiTheme.column(4);
        column.setAlignment(Pos.CENTER_RIGHT);
        String version =
                offer.installed() == null ? "" : offer.installed().info().version();
        column.getChildren()
                .add(browser.progressOf(offer)
                        .<Node>map(progress -> {
                            var bar =
                                    new MeterBar("Downloading " + offer.entry().name(), STATUS_WIDTH, 18);
                            bar.progressProperty().bind(progress);
                            return bar;
                        })
                        .orElseGet(() -> Labels.line(
                                switch (offer.status()) {
                                    case NOT_INSTALLED -> offer.entry().license();
                                    case INSTALLED -> "Installed";
                                    case UPDATE, INSTALLED_FROM_ELSEWHERE -> "You have " + version;
                                },
                                STATUS_WIDTH,
                                "small")));
        if (browser.sources().all().size() > 1) {
            column.getChildren().add(Labels.line(offer.listing().title(), STATUS_WIDTH, "caption"));
        }
        return column;
    }

    /** The button's id stays the same throughout a download, so that the button stays selected. */
    private GameButton button(PackOffer offer) {
        String id = "offer-" + offer.key();
        double width = 156;
        if (browser.progressOf(offer).isPresent()) {
            return new GameButton(id, Glyph.CROSS, "Cancel", width, () -> browser.cancel(offer));
        }
        return switch (offer.status()) {
            case NOT_INSTALLED -> new GameButton(id, Glyph.SAVE, "Install", width, () -> browser.install(offer, false));
            case UPDATE -> new GameButton(id, Glyph.SAVE, "Update", width, () -> browser.install(offer, false));
            case INSTALLED ->
                new GameButton(
                        id, Glyph.PLAY, "Play", width, () -> play.accept(Objects.requireNonNull(offer.installed())));
            case INSTALLED_FROM_ELSEWHERE ->
                new GameButton(id, Glyph.RETRY, "Replace", width, () -> askToReplace(offer));
        };
    }

    private void askToReplace(PackOffer offer) {
        PackInfo own = Objects.requireNonNull(offer.installed()).info();
        new QuestionScreen(
                        host,
                        "Replace " + own.title() + "?",
                        "Your version " + own.version()
                                + " did not come from this catalog, so this may be another pack with the same id. Version "
                                + offer.entry().version() + " from "
                                + Addresses.shortText(offer.listing().address().toString()) + " would take its place.",
                        new QuestionScreen.AnswerButton("confirm-replacement", Glyph.RETRY, "Replace", true, () -> {
                            browser.install(offer, true);
                            show();
                        }),
                        new QuestionScreen.AnswerButton("cancel-replacement", Glyph.LEFT, "Keep mine", this::show))
                .show();
    }

    /**
     * Down from the search field selects the first result, although the nearest control below the field is in the
     * footer.
     */
    @Override
    public void navigate(MenuCommand command) {
        Node firstResult = list.lookup(".game-button");
        if (command == MenuCommand.DOWN
                && firstResult != null
                && search.equals(search.getScene().getFocusOwner())) {
            rebuild(firstResult.getId());
            playFeedback(false);
        } else {
            super.navigate(command);
        }
    }

    @Override
    protected boolean turnPage(int direction) {
        return pager.turn(direction);
    }

    @Override
    protected void back() {
        exit.run();
        browser.sources().cancel();
        previews.keepOnly(List.of());
    }
}
