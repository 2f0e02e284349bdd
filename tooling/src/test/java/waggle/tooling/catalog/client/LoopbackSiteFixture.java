package waggle.tooling.catalog.client;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import waggle.tooling.catalog.index.TinyPackFixture;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.pack.format.PackInfo;

/** A catalog on a loopback server, under the path "/my site/", whose answers a test can replace. */
public final class LoopbackSiteFixture implements AutoCloseable {
    /** The packs that the site is built from. */
    public final Path packs;

    /** The files that are served. */
    public final Path site;

    /** Each request's target, as it was sent. */
    public final List<String> requests = new CopyOnWriteArrayList<>();

    private final Map<String, HttpHandler> overrides = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final HttpServer server;

    public LoopbackSiteFixture(Path folder) throws IOException {
        this(folder, HttpServer.create());
    }

    LoopbackSiteFixture(Path folder, HttpServer server) throws IOException {
        this.server = server;
        packs = Files.createDirectories(folder);
        site = folder.resolve("site");
        server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            String path = exchange.getRequestURI().getPath();
            try (exchange) {
                overrides.entrySet().stream()
                        .filter(entry -> path.endsWith(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(this::serveFile)
                        .handle(exchange);
            }
        });
        server.start();
    }

    /** The server's own address, with no path. */
    public String root() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    /** As a user might type it: with a space and no last slash. */
    public String address() {
        return root() + "/my site";
    }

    public Path publish(String id, String version) throws IOException {
        return publish(TinyPackFixture.info(id, version));
    }

    /** Adds a pack and builds the site. Returns the pack's file. */
    public Path publish(PackInfo info) throws IOException {
        Path file = TinyPackFixture.write(packs, info);
        if (!SiteBuilder.build(packs, site, fraction -> {}).ok()) {
            throw new AssertionError("the site was not built");
        }
        return file;
    }

    public void editIndex(UnaryOperator<String> edit) throws IOException {
        Files.writeString(site.resolve("index.json"), edit.apply(Files.readString(site.resolve("index.json"))));
    }

    /** Answers the paths that end like this. */
    public void on(String pathEnd, HttpHandler handler) {
        overrides.put(pathEnd, handler);
    }

    public void reset() {
        overrides.clear();
    }

    public static HttpHandler sending(int status, byte[] body) {
        return exchange -> {
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        };
    }

    static HttpHandler redirecting(int status, String location) {
        return exchange -> {
            exchange.getResponseHeaders().set("Location", location);
            exchange.sendResponseHeaders(status, -1);
        };
    }

    /** Sends the first half of a file, and then nothing until the server is closed. */
    public HttpHandler stallingHalfway(byte[] file) {
        return exchange -> {
            sendHalf(exchange, file, file.length);
            awaitClose(Duration.ofMinutes(5));
        };
    }

    /** Holds back the next answer for such a path, as it is now. Later requests are answered at once. */
    public HeldAnswer hold(String pathEnd) {
        var held = new HeldAnswer(new CompletableFuture<>(), new CompletableFuture<>());
        on(pathEnd, exchange -> {
            overrides.remove(pathEnd);
            byte[] file = Files.readAllBytes(fileOf(exchange));
            held.requested().complete(true);
            held.released().completeOnTimeout(true, 1, TimeUnit.MINUTES).join();
            sending(200, file).handle(exchange);
        });
        return held;
    }

    public record HeldAnswer(CompletableFuture<Boolean> requested, CompletableFuture<Boolean> released) {
        public void awaitRequest() throws Exception {
            requested.get(1, TimeUnit.MINUTES);
        }

        public void release() {
            released.complete(true);
        }
    }

    /** A {@code statedLength} of 0 states none. */
    static void sendHalf(HttpExchange exchange, byte[] file, long statedLength) throws IOException {
        exchange.sendResponseHeaders(200, statedLength);
        exchange.getResponseBody().write(file, 0, file.length / 2);
        exchange.getResponseBody().flush();
    }

    /** Returns whether the server was closed within that time. */
    boolean awaitClose(Duration limit) {
        try {
            return closed.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            return true;
        }
    }

    Path fileOf(HttpExchange exchange) {
        return site.resolve(exchange.getRequestURI().getPath().replaceFirst("^/my site/|^/", ""));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        var compressed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(compressed)) {
            out.write(bytes);
        }
        return compressed.toByteArray();
    }

    void serveFile(HttpExchange exchange) throws IOException {
        Path file = fileOf(exchange);
        boolean found = exchange.getRequestURI().getPath().startsWith("/my site/") && Files.isRegularFile(file);
        sending(found ? 200 : 404, found ? Files.readAllBytes(file) : new byte[0])
                .handle(exchange);
    }

    @Override
    public void close() {
        closed.countDown();
        server.stop(0);
        threads.shutdownNow();
    }
}
