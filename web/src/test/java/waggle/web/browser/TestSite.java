package waggle.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Level;
import waggle.tooling.web.WebExporter;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

/** An exported site, served under a sub-path on the loopback address with no special headers. */
final class TestSite implements AutoCloseable {
    private static final String BASE = "/games/bees/";

    private final Path folder;
    private final HttpServer server;

    /** The files that the server claims not to have. */
    volatile Predicate<String> missing = name -> false;

    /** Exports the campaign for a null source. */
    TestSite(Path source, Path work) throws IOException {
        folder = export(source, work.resolve("site"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(BASE, this::serve);
        server.start();
    }

    static Path export(Path source, Path out) {
        WebResult result = WebExporter.find()
                .orElseThrow()
                .export(new WebRequest(source, out, "", out.resolveSibling("cache")), share -> {});
        assertThat(result.ok()).as("%s", result.problems()).isTrue();
        return out;
    }

    /** Writes a pack whose levels are {@code levels/0.json} and so on. */
    static Path writePack(Path folder, List<Level> levels) throws IOException {
        Files.createDirectories(folder.resolve("levels"));
        Files.writeString(folder.resolve("pack.json"), """
                {"format": 1, "id": "test", "name": "Test", "version": "1.0.0", "levels": ["levels/*.json"]}
                """);
        for (int i = 0; i < levels.size(); i++) {
            Files.writeString(folder.resolve("levels/" + i + ".json"), RecordWriter.text(levels.get(i)));
        }
        return folder;
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + BASE;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(BASE.length());
            Path file = folder.resolve(name.isEmpty() ? "index.html" : name).normalize();
            if (missing.test(name) || !file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            exchange.getResponseHeaders()
                    .set(
                            "Content-Type",
                            name.endsWith(".css")
                                    ? "text/css"
                                    : Objects.requireNonNullElse(
                                            Files.probeContentType(file), "application/octet-stream"));
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
