package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.pack.store.PackStore;

/** Gives each test a catalog with version 1.9 of "orchard", an empty home, and a client that uses no proxy. */
abstract class DownloadTestBase {
    @TempDir
    Path scratch;

    Path home;
    LoopbackSiteFixture site;
    CatalogClient client;
    PackStore store;
    DownloadMonitor monitor = new DownloadMonitor();
    final Map<String, List<String>> hosts = new ConcurrentHashMap<>(Map.of("127.0.0.1", List.of("127.0.0.1")));

    @BeforeEach
    void startSite() throws IOException {
        home = scratch.resolve("home");
        store = new PackStore(home);
        site = new LoopbackSiteFixture(scratch.resolve("my packs"));
        site.publish("orchard", "1.9");
        useClient(Map.of(), Downloader.STALL_TIME);
    }

    @AfterEach
    void stopSite() {
        site.close();
    }

    void useClient(Map<String, String> environment, Duration stallTime) {
        client = new CatalogClient(
                home,
                new Downloader(
                        () -> new SystemProxy(environment, null),
                        () -> new HttpCalls(environment, this::lookUp),
                        stallTime));
    }

    /** No name is looked up outside the test. */
    private List<InetAddress> lookUp(String host) throws UnknownHostException {
        List<InetAddress> addresses = new ArrayList<>();
        for (String number : hosts.getOrDefault(host, List.of())) {
            addresses.add(InetAddress.getByName(number));
        }
        if (addresses.isEmpty()) {
            throw new UnknownHostException(host);
        }
        return addresses;
    }

    PackUpdater.UpdateResult update(String... ids) {
        return PackUpdater.update(client, List.of(ids), new DownloadMonitor());
    }

    CatalogListing fetch(String address) throws CatalogException {
        return client.fetch(address, monitor);
    }

    PackStore.Installed install(String id, String address) throws CatalogException {
        return new RemoteInstaller(client).install(fetch(address), id, false, new DownloadMonitor());
    }

    PackStore.Installed installAddress(String address) throws CatalogException {
        return new RemoteInstaller(client).install(Addresses.parse(address), false, new DownloadMonitor());
    }

    /** The address of the file that the catalog lists now. */
    String listedAddress(String id) throws CatalogException {
        return fetch(site.address()).entry(id).url();
    }

    List<String> installed() {
        return store.list().packs().stream()
                .map(pack -> pack.info().builtName())
                .toList();
    }

    /** Also asserts that the installed packs stay as they were, and that no download is left. */
    void assertFails(ThrowingCallable action, ProblemCode code, String words) {
        PackStore.Contents before = store.list();
        assertThatThrownBy(action).isInstanceOfSatisfying(CatalogException.class, e -> {
            assertThat(e.code()).as(e.getMessage()).isEqualTo(code);
            assertThat(e.getMessage()).contains(words);
        });
        assertThat(store.list()).isEqualTo(before);
        assertThat(home.resolve("downloads").toFile().list()).isNullOrEmpty();
    }
}
