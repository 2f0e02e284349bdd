package waggle.tooling.catalog.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.redirecting;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.sendHalf;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.sending;

import com.sun.net.httpserver.HttpHandler;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.pack.store.PackStore;

/** Version 1.9 is installed, and the download of 1.10 goes wrong. */
class FailingServerTest extends DownloadTestBase {
    private static final byte[] LOGIN_PAGE = "\ufeff\n<!DOCTYPE html><title>Sign in</title>".getBytes(UTF_8);

    private byte[] pack;
    private CatalogListing listing;

    @BeforeEach
    void publishUpdate() throws Exception {
        install("orchard", site.address());
        pack = Files.readAllBytes(site.publish("orchard", "1.10"));
        listing = fetch(site.address());
        monitor = new DownloadMonitor();
    }

    private PackStore.Installed installUpdate() throws CatalogException {
        return new RemoteInstaller(client).install(listing, "orchard", false, monitor);
    }

    private void assertPackFails(HttpHandler answer, ProblemCode code, String words) {
        site.on(".beepack", answer);
        assertFails(this::installUpdate, code, words);
    }

    private static HttpHandler endless(String start) {
        return exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(start.getBytes(UTF_8));
            byte[] filler = " ".repeat(1 << 16).getBytes(UTF_8);
            while (!Thread.currentThread().isInterrupted()) {
                exchange.getResponseBody().write(filler);
            }
        };
    }

    @Test
    void aCutDownloadIsRefusedWhetherOrNotItsLengthWasStated() {
        assertPackFails(
                exchange -> sendHalf(exchange, pack, pack.length), ProblemCode.DOWNLOAD_INCOMPLETE, "cut short");
        assertPackFails(exchange -> sendHalf(exchange, pack, 0), ProblemCode.CHECKSUM_MISMATCH, "cut short");
        assertFails(() -> installAddress(site.root() + "/a.beepack"), ProblemCode.ZIP_DAMAGED, "cut short");
    }

    @Test
    void aStalledOrDrippingDownloadEnds() {
        useClient(Map.of(), Duration.ofSeconds(2));
        assertPackFails(
                exchange -> site.awaitClose(Duration.ofMinutes(5)), ProblemCode.CONNECTION_FAILED, "did not answer");
        assertPackFails(site.stallingHalfway(pack), ProblemCode.DOWNLOAD_STALLED, "stalled");
        assertPackFails(
                exchange -> {
                    exchange.sendResponseHeaders(200, pack.length);
                    for (int i = 0; !site.awaitClose(Duration.ofMillis(100)); i++) {
                        exchange.getResponseBody().write(pack[i]);
                        exchange.getResponseBody().flush();
                    }
                },
                ProblemCode.DOWNLOAD_STALLED,
                "stalled");
    }

    @Test
    void anEndlessDownloadEnds() {
        assertPackFails(endless("PK"), ProblemCode.CHECKSUM_MISMATCH, "larger than " + pack.length);
        site.on(".beepack", endless("junk"));
        assertFails(() -> installAddress(site.root() + "/a.beepack"), ProblemCode.NOT_A_PACK, "not a zip");
        site.on(".beepack", exchange -> {
            sendHalf(exchange, pack, 3L << 30);
            site.awaitClose(Duration.ofMinutes(5));
        });
        assertFails(() -> installAddress(site.root() + "/a.beepack"), ProblemCode.PACK_TOO_LARGE, "2 GB");
        site.on("index.json", endless("{"));
        assertFails(() -> fetch(site.address()), ProblemCode.FILE_TOO_LARGE, "16 MB");
    }

    @Test
    void aLoginPageIsNamedAndDoesNotReplaceTheLastGoodListing() {
        assertPackFails(sending(200, LOGIN_PAGE), ProblemCode.WEB_PAGE_RECEIVED, "login page");
        assertPackFails(sending(401, LOGIN_PAGE), ProblemCode.HTTP_ERROR, "login (HTTP 401)");
        site.on("index.json", redirecting(302, "/login"));
        site.on("/login", sending(200, LOGIN_PAGE));
        assertFails(() -> fetch(site.address()), ProblemCode.WEB_PAGE_RECEIVED, "login page");
        site.close();
        assertFails(() -> fetch(site.address()), ProblemCode.CONNECTION_FAILED, "127.0.0.1");
        assertThat(client.saved(listing.address()).orElseThrow().index()).isEqualTo(listing.index());
    }

    @Test
    void aFileThatNoLongerMatchesTheIndexIsRefused() {
        byte[] changed = pack.clone();
        changed[changed.length / 2]++;
        assertPackFails(sending(200, changed), ProblemCode.CHECKSUM_MISMATCH, "SHA-256");
        assertPackFails(sending(404, new byte[0]), ProblemCode.HTTP_ERROR, "404");
    }

    @Test
    void aStaleListingIsReadAgain() throws Exception {
        // The site keeps one earlier version, so the listed file is gone after two more.
        site.publish("orchard", "2");
        site.publish("orchard", "3");
        assertThat(installUpdate().info().version()).isEqualTo("3");
    }

    @Test
    void aRedirectCannotLoopOrLeadToALocalFile() {
        assertPackFails(redirecting(302, "again.beepack"), ProblemCode.HTTP_ERROR, "redirects more than 10");
        assertPackFails(
                redirecting(
                        302, site.packs.resolve("orchard-1.10.beepack").toUri().toString()),
                ProblemCode.UNSAFE_ADDRESS,
                "local file");
    }

    @Test
    void cancelEndsADownloadThatIsWaiting() {
        List<Double> progress = new ArrayList<>();
        monitor = new DownloadMonitor(fraction -> {
            progress.add(fraction);
            monitor.cancel();
        });
        assertPackFails(site.stallingHalfway(pack), ProblemCode.DOWNLOAD_CANCELLED, "cancelled");
        assertThat(progress).singleElement().matches(fraction -> fraction > 0 && fraction <= 0.5);

        monitor = new DownloadMonitor();
        assertPackFails(
                exchange -> {
                    monitor.cancel();
                    site.awaitClose(Duration.ofMinutes(5));
                },
                ProblemCode.DOWNLOAD_CANCELLED,
                "cancelled");
    }
}
