package waggle.tooling.catalog.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.sending;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.TinyPackFixture;
import waggle.tooling.pack.store.PackStore;

/** Which downloads may replace a pack, and where it is updated and repaired from. */
class PackOriginTest extends DownloadTestBase {
    @BeforeEach
    void installFromTheCatalog() throws Exception {
        install("orchard", site.address());
    }

    private void serveEverywhere(String version) throws IOException {
        site.on(".beepack", sending(200, Files.readAllBytes(TinyPackFixture.write(scratch, "orchard", version))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/bob/orchard.beepack",
                "/my site/bob/packs/orchard.beepack",
                "/my site-2/packs/orchard.beepack",
                "/my site/packs/%2e%2e/%2e%2e/bob/orchard.beepack",
                "/my site/packs/..%5c..%5cbob%5corchard.beepack"
            })
    void anotherAuthorOnTheSameHostAsksFirst(String path) throws Exception {
        serveEverywhere("1");
        assertFails(() -> installAddress(site.root() + path), ProblemCode.PACK_FROM_ELSEWHERE, site.address());
    }

    @Test
    void aPackFromItsOwnAddressIsReplacedUnaskedOnlyFromThatFolder() throws Exception {
        serveEverywhere("1");
        new RemoteInstaller(client)
                .install(URI.create(site.root() + "/bob/a.beepack?user=bob"), true, new DownloadMonitor());
        for (String path : List.of("/eve/a.beepack", "/bob/a.beepack?user=eve")) {
            assertFails(() -> installAddress(site.root() + path), ProblemCode.PACK_FROM_ELSEWHERE, "/bob/");
        }
        serveEverywhere("2");
        installAddress(site.root() + "/bob/b.beepack");
        assertThat(installed()).containsExactly("orchard-2");
    }

    @Test
    void aPackInstalledAgainByItsAddressOrALinkWithAQueryKeepsItsCatalog() throws Exception {
        installAddress(listedAddress("orchard") + "?utm=1");
        site.publish("orchard", "2");
        assertThat(update().updated()).hasSize(1);
        for (String query : List.of("?utm=1", "/?utm=2&fbclid=x", "/index.json?v=3", "")) {
            install("orchard", site.address() + query);
        }
        site.publish("orchard", "3");
        update();
        assertThat(installed()).containsExactly("orchard-3");
    }

    @Test
    void catalogsThatDifferByAParameterAreTwo() throws Exception {
        install("orchard", site.address() + "?user=alice");
        assertFails(() -> install("orchard", site.address() + "?user=bob"), ProblemCode.PACK_FROM_ELSEWHERE, "alice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"emptied", "cut", "entry changed", "origin without an id", "from its own address"})
    void updateRepairsABrokenPack(String damage) throws Exception {
        if (damage.equals("from its own address")) {
            store.uninstall("orchard");
            installAddress(listedAddress("orchard"));
        }
        PackStore.Installed pack = store.installed("orchard").orElseThrow();
        byte[] bytes = Files.readAllBytes(pack.file());
        if (damage.equals("entry changed")) {
            String name = "levels/1.json";
            bytes[new String(bytes, ISO_8859_1).indexOf(name) + name.length() + 9] ^= 0x55;
        } else {
            bytes = Arrays.copyOf(bytes, damage.equals("cut") ? bytes.length / 2 : 0);
        }
        Files.write(pack.file(), bytes);
        if (damage.equals("origin without an id")) {
            Files.writeString(
                    home.resolve("origins/" + pack.fingerprint() + ".json"),
                    "{\"format\": 1, \"address\": \"" + Addresses.indexOf(site.address()) + "\", \"catalog\": true}");
        }
        assertThat(store.isIntact(pack)).isFalse();
        assertThat(update("orchard")).isEqualTo(new PackUpdater.UpdateResult(List.of(pack), List.of()));
        assertThat(store.isIntact(pack)).isTrue();
        assertThat(update().updated()).isEmpty();
    }

    @Test
    void eachBrokenPackIsRepairedFromItsOwnCatalogOnly() throws Exception {
        site.publish("local", "9");
        site.publish("orchard", "2");
        store.install(TinyPackFixture.write(scratch, "local", "1"));
        for (PackStore.Installed pack : store.list().packs()) {
            Files.writeString(pack.file(), "broken");
        }
        assertThat(update().problems())
                .singleElement()
                .returns(ProblemCode.ORIGIN_UNKNOWN, Problem::code)
                .returns(false, Problem::isError);
        assertThat(installed()).containsExactly("orchard-2");
        assertThat(home.resolve("origins").toFile().list()).hasSize(1);
        assertThat(update("local").problems()).singleElement().matches(Problem::isError);
    }
}
