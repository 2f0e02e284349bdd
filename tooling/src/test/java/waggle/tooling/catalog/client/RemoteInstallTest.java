package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.redirecting;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.sending;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.TinyPackFixture;

class RemoteInstallTest extends DownloadTestBase {
    @Test
    void everySpellingOfAnAddressIsOneCatalog() throws Exception {
        for (String path : List.of("/my site", "/my site/", "/my%20site/index.json", "/my site/index.html#orchard")) {
            assertThat(install("Orchard", " " + site.root() + path + "\n")
                            .info()
                            .version())
                    .isEqualTo("1.9");
        }
    }

    @Test
    void aFolderOnTheDiskIsACatalog() throws Exception {
        install("orchard", site.site.toUri().toString());
        site.publish("orchard", "2");
        install("orchard", site.site.toString());
        assertThat(installed()).containsExactly("orchard-2");
        assertThat(site.requests).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void packsAreFoundBesideAnIndexThatHasMoved(int status) throws Exception {
        try (var old = new LoopbackSiteFixture(scratch.resolve("old"))) {
            old.on("/index.json", redirecting(status, site.address() + "/index.json"));
            install("orchard", old.root());
            assertThat(old.requests).containsExactly("/index.json");
        }
        assertThat(installed()).containsExactly("orchard-1.9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sha256|\"abc\"",
                "size|-1",
                "size|\"9\"",
                "size|99999999999999999999",
                "version|\"../1\"",
                "url|null"
            })
    void oneBadEntryDoesNotHideTheGoodOnes(String key, String value) throws Exception {
        site.publish("bad", "1");
        site.editIndex(text -> text.replaceFirst("\"" + key + "\": [^,]+", "\"" + key + "\": " + value)
                .replace("\n  ]", ", 7, [{}]]"));
        CatalogListing listing = fetch(site.address());
        assertThat(listing.index().packs()).extracting(CatalogEntry::id).containsExactly("orchard");
        assertThat(listing.warnings())
                .hasSize(3)
                .first()
                .asString()
                .contains("index.json:6:5: warning: the pack \"bad\"", key);
        assertFails(() -> install("bad", site.address()), ProblemCode.INVALID_CATALOG_ENTRY, key);
        assertFails(() -> install("none", site.address()), ProblemCode.PACK_NOT_LISTED, "none");
        assertThat(install("orchard", site.address()).file()).exists();
    }

    @Test
    void anIndexCannotPointAtALocalFileOrAnotherServer() throws Exception {
        try (var other = new LoopbackSiteFixture(scratch.resolve("other"))) {
            for (String url : List.of(
                    site.packs.resolve("orchard-1.9.beepack").toUri().toString(),
                    other.root() + "/a.beepack",
                    "../orchard-1.9.beepack")) {
                site.editIndex(text -> text.replaceFirst("\"url\": \"[^\"]+", "\"url\": \"" + url));
                assertFails(
                        () -> install("orchard", site.site.toUri().toString()), ProblemCode.UNSAFE_ADDRESS, "outside");
                if (Addresses.isAddress(url)) {
                    assertFails(() -> install("orchard", site.address()), ProblemCode.UNSAFE_ADDRESS, "left out");
                }
            }
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void anEntryCannotBringAPackWithAnotherId() throws Exception {
        store.install(TinyPackFixture.write(scratch, "orchard", "1"));
        site.editIndex(text -> text.replace("\"id\": \"orchard\"", "\"id\": \"harmless\""));
        assertFails(() -> install("harmless", site.address()), ProblemCode.PACK_MISMATCH, "holds orchard 1.9");
    }

    @Test
    void aPackFromElsewhereIsReplacedOnlyAfterAsking() throws Exception {
        store.install(TinyPackFixture.write(scratch, "Orchard", "1"));
        assertFails(() -> install("orchard", site.address()), ProblemCode.PACK_FROM_ELSEWHERE, "from a file");
        new RemoteInstaller(client).install(fetch(site.address()), "orchard", true, new DownloadMonitor());
        try (var other = new LoopbackSiteFixture(scratch.resolve("other"))) {
            other.on(".beepack", sending(200, Files.readAllBytes(other.publish("orchard", "9"))));
            assertFails(() -> install("orchard", other.address()), ProblemCode.PACK_FROM_ELSEWHERE, site.address());
            assertFails(
                    () -> installAddress(other.root() + "/a.beepack"), ProblemCode.PACK_FROM_ELSEWHERE, site.address());
            assertThat(update().updated()).isEmpty();
        }
        assertThat(installed()).containsExactly("orchard-1.9");
    }

    @Test
    void updateTakesOnlyWhatIsNewerAndGoesOnAfterAFailure() throws Exception {
        site.publish("same", "2");
        site.publish("gone", "1");
        for (String id : List.of("orchard", "same", "gone")) {
            install(id, site.address());
        }
        store.install(TinyPackFixture.write(scratch, "local", "1"));
        try (var other = new LoopbackSiteFixture(scratch.resolve("other"))) {
            other.publish("a-first", "1");
            install("a-first", other.address());
            other.on("index.json", sending(503, new byte[0]));
            Files.delete(site.packs.resolve("gone-1.beepack"));
            Files.delete(site.packs.resolve("same-2.beepack"));
            for (String id : List.of("same", "local", "orchard")) {
                site.publish(id, "1.10");
            }
            assertThat(update("same").updated()).isEmpty();
            assertThat(update().problems())
                    .extracting(Problem::code)
                    .containsExactly(ProblemCode.HTTP_ERROR, ProblemCode.PACK_NOT_LISTED);
        }
        assertThat(installed()).containsExactly("a-first-1", "gone-1", "local-1", "orchard-1.10", "same-2");
        assertThat(update("local", "none").problems())
                .extracting(Problem::code)
                .containsExactly(ProblemCode.ORIGIN_UNKNOWN, ProblemCode.PACK_NOT_INSTALLED);
    }

    @Test
    void aPackFromItsOwnAddressIsUpdatedFromThere() throws Exception {
        List<String> results = new ArrayList<>();
        for (String name : List.of("solo-2", "solo-1", "solo-3", "other-4")) {
            String[] parts = name.split("-", 2);
            site.on("/latest", sending(200, Files.readAllBytes(TinyPackFixture.write(scratch, parts[0], parts[1]))));
            if (results.isEmpty()) {
                installAddress(site.root() + "/latest");
            }
            results.add(update().problems().stream().map(Problem::code).toList() + " " + installed());
        }
        assertThat(results).containsExactly("[] [solo-2]", "[] [solo-2]", "[] [solo-3]", "[PACK_MISMATCH] [solo-3]");
    }

    @Test
    void uninstallingOrInstallingAFileForgetsTheCatalog() throws Exception {
        install("orchard", site.address());
        store.uninstall("orchard");
        assertThat(home.resolve("origins")).isEmptyDirectory();
        install("orchard", site.address());
        store.install(site.packs.resolve("orchard-1.9.beepack"));
        site.requests.clear();
        update();
        assertThat(site.requests).isEmpty();
    }

    @Test
    void aPreviewIsDownloadedOnceAndGoesWithItsEntry() throws Exception {
        site.publish(TinyPackFixture.info("orchard", "2").with("cover", "assets/c.png"));
        CatalogListing listing = fetch(site.address());
        Path preview =
                client.preview(listing, listing.entry("orchard"), monitor).orElseThrow();
        site.requests.clear();
        assertThat(client.preview(listing, listing.entry("orchard"), monitor)).contains(preview);
        assertThat(site.requests).isEmpty();
        site.publish("orchard", "3");
        fetch(site.address());
        assertThat(preview).doesNotExist();
    }

    @Test
    void theProxyOfTheEnvironmentIsUsedUnlessTheHostIsExempt() throws Exception {
        try (var proxy = new LoopbackSiteFixture(scratch.resolve("proxy"))) {
            proxy.on(
                    "index.json",
                    exchange -> sending(
                                    "Basic bWU6cEBzcw=="
                                                    .equals(exchange.getRequestHeaders()
                                                            .getFirst("Proxy-Authorization"))
                                            ? 200
                                            : 407,
                                    Files.readAllBytes(site.site.resolve("index.json")))
                            .handle(exchange));
            useClient(Map.of("HTTP_PROXY", proxy.root().replace("//", "//me:p%40ss@")), Downloader.STALL_TIME);
            fetch(site.address());
            assertThat(proxy.requests).containsExactly(site.root() + "/my%20site/index.json");
            useClient(Map.of("all_proxy", proxy.root()), Downloader.STALL_TIME);
            assertFails(() -> fetch(site.address()), ProblemCode.HTTP_ERROR, "the proxy wants");
            useClient(Map.of("all_proxy", proxy.root().replace("http", "socks5")), Downloader.STALL_TIME);
            assertFails(() -> fetch(site.address()), ProblemCode.CONNECTION_FAILED, "proxy cannot be used");
            assertThat(site.requests).isEmpty();

            useClient(Map.of("http_proxy", proxy.root(), "no_proxy", "localhost, 127.0.0.1"), Downloader.STALL_TIME);
            fetch(site.address());
            assertThat(site.requests).hasSize(1);
        }
    }
}
