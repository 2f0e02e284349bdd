package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.game.ui.MenuCommand.ACCEPT;
import static waggle.game.ui.MenuCommand.BACK;
import static waggle.game.ui.MenuCommand.DOWN;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.game.player.profile.SaveFile;
import waggle.game.ui.MenuCommand;
import waggle.game.ui.MenuScene;
import waggle.tooling.catalog.client.CatalogClient;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.store.PackStore;

/** The game against a loopback server that has a catalog under each folder's name. */
class CatalogScreenTest extends GameFixture {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    /** Paths that end like this get half their file, and the rest once {@link #resume} completes. */
    private volatile String stalledEnding = "none";

    private final CompletableFuture<Boolean> resume = new CompletableFuture<>();

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(job -> new Thread(job).start());
        server.createContext("/", this::serve);
        server.start();
    }

    @AfterEach
    void stopServer() {
        resume.complete(true);
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            Path file = folder.resolve("www" + path);
            byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[2];
            exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, bytes.length);
            exchange.getResponseBody().write(bytes, 0, bytes.length / 2);
            exchange.getResponseBody().flush();
            if (path.endsWith(stalledEnding)) {
                resume.join();
            }
            exchange.getResponseBody().write(bytes, bytes.length / 2, bytes.length - bytes.length / 2);
        }
    }

    private String address(String catalog) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + catalog;
    }

    /** Each pack is an id, a hyphen and a version. All have a red cover. */
    private void publish(String catalog, String... packs) throws IOException {
        Path built = folder.resolve(catalog);
        for (String pack : packs) {
            String[] parts = pack.split("-", 2);
            Path source = TestLevels.folder(folder, parts[0], parts[1], TestLevels.EASY);
            Files.writeString(
                    source.resolve("cover.svg"),
                    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 9'><path d='M0 0H16V9H0Z' fill='red'/></svg>");
            PackFile.save(PackFile.read(source).orThrow().with("cover", "cover.svg"), source);
            Packer.of(source, new PackOptions(built, null, PackOptions.Layout.ZIP, false, false))
                    .build();
        }
        assertThat(SiteBuilder.build(built, folder.resolve("www/" + catalog), fraction -> {})
                        .ok())
                .isTrue();
    }

    private void openCatalogs(String... added) throws Exception {
        for (String catalog : added) {
            SaveFile.catalogs(home(), warning -> {})
                    .update(list -> list.with(address(catalog) + "/index.json", known -> false));
        }
        start(TestLevels.EASY);
        click("packs");
        awaitId("catalogs");
        assertThat(requests).isEmpty();
        click("catalogs");
    }

    private String offer(String id, String catalog) {
        return "offer-" + id + "@" + address(catalog) + "/index.json";
    }

    private void awaitButton(String id, String text) {
        await(
                text,
                () -> visibleNodes(node -> id.equals(node.getId())
                                        && ((Button) node).getText().equals(text))
                                .count()
                        == 1);
    }

    private void awaitRedPicture() {
        await(
                "the cover",
                () -> visibleNodes(node -> node instanceof ImageView view && view.getImage() != null)
                        .map(view ->
                                ((ImageView) view).getImage().getPixelReader().getColor(1, 1))
                        .anyMatch(colour -> colour.getRed() > 0.95 && colour.getGreen() < 0.05));
    }

    private List<String> installed() {
        return new PackStore(home())
                .list().packs().stream().map(pack -> pack.info().builtName()).toList();
    }

    @Test
    void aPlayerAddsACatalogFindsAPackInstallsItAndTakesItsUpdate() throws Exception {
        publish("club", "apples-1", "meads-1.9");
        openCatalogs();
        TextField field = (TextField) awaitId("address");
        interact(() -> field.setText(address("wrong")));
        type(KeyCode.ENTER);
        awaitText("HTTP 404");
        interact(() -> field.setText(address("club")));
        navigate(ACCEPT);
        awaitId(offer("apples", "club"));
        awaitRedPicture();

        // These letters are also the keys that mute and move.
        type(KeyCode.M, KeyCode.E, KeyCode.A, KeyCode.D, KeyCode.S, KeyCode.ENTER);
        assertThat(focusedId()).isEqualTo(offer("meads", "club"));
        assertThat(onFxThread(services.profile()::settings).muted()).isFalse();
        navigate(ACCEPT);
        awaitButton(offer("meads", "club"), "Play");
        assertThat(installed()).containsExactly("meads-1.9");

        publish("club", "meads-1.10");
        click("refresh");
        awaitText("You have 1.9");
        click("update-all");
        awaitButton(offer("meads", "club"), "Play");
        assertThat(installed()).containsExactly("meads-1.10");
        click(offer("meads", "club"));
        awaitId("level-1");
        awaitRedPicture();
    }

    @Test
    void theWindowWorksWhileADownloadWaitsAndCancelStopsIt() throws Exception {
        publish("club", "apples-1", "pears-1");
        stalledEnding = ".beepack";
        openCatalogs("club");
        awaitText("2 packs from");
        click(offer("apples", "club"));
        await(
                "progress",
                () -> visibleNodes(node -> node instanceof ProgressBar bar && bar.getProgress() > 0.4)
                                .count()
                        == 1);
        stalledEnding = "none";
        navigate(DOWN, ACCEPT, MenuCommand.UP, ACCEPT);
        awaitButton(offer("pears", "club"), "Play");
        awaitButton(offer("apples", "club"), "Install");
        assertThat(installed()).containsExactly("pears-1");
    }

    @Test
    void removingAPackStopsItsUpdateAndACatalogWithAQueryIsTheSameOne() throws Exception {
        publish("club", "apples-1");
        openCatalogs("club");
        click(offer("apples", "club"));
        awaitButton(offer("apples", "club"), "Play");
        publish("club", "apples-2");
        click("sources");
        TextField field = (TextField) awaitId("address");
        interact(() -> field.setText(address("club") + "?utm=1"));
        click("add");
        String offer = offer("apples", "club") + "?utm=1";
        awaitButton(offer, "Update");
        assertThat(SaveFile.catalogs(home(), warning -> {}).read().addresses()).hasSize(1);

        stalledEnding = ".beepack";
        click(offer);
        awaitButton(offer, "Cancel");
        navigate(BACK);
        click("remove-apples");
        click("confirm-removal");
        click("catalogs");
        awaitButton(offer, "Install");
        assertThat(installed()).isEmpty();
    }

    @Test
    void aListingThatArrivesDoesNotDisturbTyping() throws Exception {
        publish("club", "apples-1", "pears-1");
        stalledEnding = "index.json";
        openCatalogs("club");
        TextField search = (TextField) awaitId("search");
        type(KeyCode.P, KeyCode.E);
        resume.complete(true);
        awaitId(offer("pears", "club"));
        type(KeyCode.A, KeyCode.LEFT, KeyCode.BACK_SPACE);
        String typed = onFxThread(search::getText);
        assertThat(typed).isEqualTo("pa");
    }

    @Test
    void offlineTheLastGoodListingShowsAndAnInstallSaysWhyItFails() throws Exception {
        publish("club", "apples-1");
        new CatalogClient(home()).fetch(Addresses.indexOf(address("club")), new DownloadMonitor());
        requests.clear();
        Files.move(folder.resolve("www"), folder.resolve("gone"));
        openCatalogs("club");
        awaitText("as it was on");
        click(offer("apples", "club"));
        awaitText("apples was not installed. The file was not found");
    }

    @Test
    void anotherCatalogReplacesAPackOnlyAfterAsking() throws Exception {
        publish("club", "apples-1");
        publish("rival", "apples-2");
        openCatalogs("club", "rival");
        awaitText("2 packs from 2 catalogs");
        click(offer("apples", "club"));
        awaitButton(offer("apples", "rival"), "Replace");
        click(offer("apples", "rival"));
        awaitId("confirm-replacement");
        navigate(BACK);
        assertThat(requests).noneMatch(path -> path.startsWith("/rival/packs"));
        click(offer("apples", "rival"));
        click("confirm-replacement");
        awaitButton(offer("apples", "rival"), "Play");

        click("sources");
        click("remove-1");
        click("confirm-removal");
        awaitId("remove-0");
        assertThat(SaveFile.catalogs(home(), warning -> {}).read().addresses())
                .containsExactly(address("club") + "/index.json");
        assertThat(installed()).containsExactly("apples-2");
    }

    @Test
    void theArrowsReachEveryControl() throws Exception {
        publish("club", "a-1", "b-1", "c-1", "d-1", "e-1");
        openCatalogs("club");
        awaitText("5 packs from");
        assertArrowsReachEveryControl();
        click("sources");
        awaitId("remove-0");
        assertArrowsReachEveryControl();
    }

    private void assertArrowsReachEveryControl() {
        List<String> reached = new ArrayList<>(List.of(focusedId()));
        interact(() -> {
            var menu = (MenuScene) services.engine().menu().orElseThrow();
            for (int i = 0; i < reached.size(); i++) {
                String from = reached.get(i);
                for (MenuCommand arrow : List.of(MenuCommand.UP, DOWN, MenuCommand.LEFT, MenuCommand.RIGHT)) {
                    visibleNodes(node -> from.equals(node.getId())).forEach(Node::requestFocus);
                    menu.navigate(arrow);
                    String to = stage.getScene().getFocusOwner().getId();
                    if (!reached.contains(to)) {
                        reached.add(to);
                    }
                }
            }
            assertThat(visibleTree(menu.getRoot())
                            .filter(node -> node instanceof Control && node.isFocusTraversable())
                            .map(Node::getId))
                    .containsExactlyInAnyOrderElementsOf(reached);
        });
    }
}
