package waggle.tooling.catalog.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.gzip;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.redirecting;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.sending;

import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.catalog.index.TinyPackFixture;

/** Compression, redirects to storage, and names and addresses of hosts. */
class HostQuirksTest extends DownloadTestBase {
    private static HttpHandler encoded(String encoding, byte[] body) {
        return exchange -> {
            exchange.getResponseHeaders().set("Content-Encoding", encoding);
            sending(200, body).handle(exchange);
        };
    }

    private static byte[] deflate(byte[] bytes, boolean raw) throws IOException {
        var compressed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(compressed, new Deflater(Deflater.DEFAULT_COMPRESSION, raw))) {
            out.write(bytes);
        }
        return compressed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "X-GZIP", "deflate", "Deflate", "deflate, gzip", "identity", "utf-8"})
    void aCompressedIndexAndPackAreDecoded(String encoding) throws Exception {
        site.on("", exchange -> {
            byte[] file = Files.readAllBytes(site.fileOf(exchange));
            byte[] body =
                    switch (encoding) {
                        case "gzip", "X-GZIP" -> gzip(file);
                        case "deflate" -> deflate(file, false);
                        case "Deflate" -> deflate(file, true);
                        case "deflate, gzip" -> gzip(deflate(file, false));
                        default -> file;
                    };
            encoded(encoding, body).handle(exchange);
        });
        install("orchard", site.address());
        installAddress(listedAddress("orchard"));
        assertThat(installed()).containsExactly("orchard-1.9");
    }

    @Test
    void theLimitsCountDecodedBytesAndBadCompressionIsNamed() throws Exception {
        CatalogListing listing = fetch(site.address());
        byte[] large = gzip(("{" + " ".repeat(17 << 20)).getBytes(UTF_8));
        site.on("", encoded("gzip", large));
        assertFails(() -> fetch(site.address()), ProblemCode.FILE_TOO_LARGE, "16 MB");
        assertFails(
                () -> new RemoteInstaller(client).install(listing, "orchard", false, monitor),
                ProblemCode.CHECKSUM_MISMATCH,
                "larger");
        site.on("", encoded("gzip", Arrays.copyOf(large, 100)));
        assertFails(() -> fetch(site.address()), ProblemCode.DOWNLOAD_INCOMPLETE, "cut short");
        for (String encoding : List.of("gzip", "br")) {
            site.on("", encoded(encoding, "{\"packs\": []}".getBytes(UTF_8)));
            assertFails(() -> fetch(site.address()), ProblemCode.HTTP_ERROR, "cannot be decoded");
        }
    }

    @Test
    void anEndlessReplyThatDecodesToNothingEnds() {
        useClient(Map.of(), Duration.ofSeconds(1));
        site.on("", exchange -> {
            exchange.getResponseHeaders().set("Content-Encoding", "deflate");
            exchange.sendResponseHeaders(200, 0);
            byte[] emptyBlock = {0, 0, 0, -1, -1};
            while (!Thread.currentThread().isInterrupted()) {
                exchange.getResponseBody().write(emptyBlock);
            }
        });
        assertFails(() -> fetch(site.address()), ProblemCode.DOWNLOAD_STALLED, "stalled");
    }

    @ParameterizedTest
    @CsvSource({"302,?signature=secret,false", "307,'',false", "303,?signature=secret,true"})
    void afterATemporaryRedirectFilesAreAlsoSoughtBesideTheAddressGiven(int status, String query, boolean absolute)
            throws Exception {
        site.publish(TinyPackFixture.info("orchard", "2").with("cover", "assets/c.png"));
        if (absolute) {
            site.editIndex(text -> text.replace("\"packs/", "\"" + site.address() + "/packs/"));
        }
        try (var storage = new LoopbackSiteFixture(scratch.resolve("storage"))) {
            site.on("", exchange -> {
                String blob = "/blobs/" + site.requests.size() + "-file";
                storage.on(blob, sending(200, Files.readAllBytes(site.fileOf(exchange))));
                redirecting(status, storage.root() + blob + query).handle(exchange);
            });
            CatalogListing saved = client.saved(fetch(site.address()).address()).orElseThrow();
            assertThat(saved.toString()).doesNotContain("secret");
            assertThat(client.preview(saved, saved.entry("orchard"), monitor)).isPresent();
            new RemoteInstaller(client).install(saved, "orchard", false, monitor);
        }
        assertThat(installed()).containsExactly("orchard-2");
    }

    @Test
    void aHostThatRefusesAnotherQueryHasItsIndexReadAgainWithout() throws Exception {
        CatalogListing stale = fetch(site.address());
        site.publish("orchard", "2");
        site.on("", exchange -> {
            boolean refused = exchange.getRequestURI().toString().matches(".*(\\?|orchard-1\\.9).*");
            (refused ? sending(403, new byte[0]) : (HttpHandler) site::serveFile).handle(exchange);
        });
        new RemoteInstaller(client).install(stale, "orchard", false, monitor);
        assertThat(installed()).containsExactly("orchard-2");
    }

    @Test
    void eachAddressOfAHostIsTriedAndItsNameMayHaveAnUnderscore() throws Exception {
        hosts.put("bee_club.test", List.of("127.0.0.2", "127.0.0.3", "127.0.0.1"));
        String address = site.address().replace("127.0.0.1", "bee_club.test");
        install("orchard", address);
        site.publish("orchard", "2");
        update();
        assertThat(installed()).containsExactly("orchard-2");
        assertFails(() -> fetch(address.replace("bee_", "no_")), ProblemCode.CONNECTION_FAILED, "cannot find no_club");
    }

    @Test
    void aNameWithAnUnderscoreStillGoesThroughTheProxy() throws Exception {
        useClient(Map.of("http_proxy", site.root()), Downloader.STALL_TIME);
        fetch("http://bee_club.test/my site");
        assertThat(site.requests).containsExactly("http://bee_club.test/my%20site/index.json");
    }

    @Test
    void aNameWithAnUnderscoreIsSentInTheHandshake() throws Exception {
        hosts.put("bee_club.test", List.of("127.0.0.1"));
        try (var server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            var hello = new FutureTask<>(() -> {
                try (Socket socket = server.accept()) {
                    // A TLS record starts with a type, a version of two bytes and its length.
                    var in = new DataInputStream(socket.getInputStream());
                    in.skipNBytes(3);
                    return new String(in.readNBytes(in.readUnsignedShort()), ISO_8859_1);
                }
            });
            new Thread(hello).start();
            assertFails(
                    () -> fetch("bee_club.test:" + server.getLocalPort()), ProblemCode.CONNECTION_FAILED, "http://");
            assertThat(hello.get()).contains("bee_club.test");
        }
    }

    @Test
    void aBareNameWhoseHostHasNoHttpsGetsAHint() {
        hosts.put("club.test", List.of("127.0.0.1"));
        String typed = site.root().replace("http://127.0.0.1", "club.test");
        site.close();
        assertFails(() -> fetch(typed), ProblemCode.CONNECTION_FAILED, "type http://" + typed);
        for (String other : List.of("https://" + typed, "unknown.test")) {
            assertThatThrownBy(() -> fetch(other))
                    .isInstanceOf(CatalogException.class)
                    .hasMessageNotContaining("http://");
        }
    }
}
