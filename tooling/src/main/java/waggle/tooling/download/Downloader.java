package waggle.tooling.download;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileKinds;
import waggle.tooling.catalog.Addresses;
import waggle.tooling.catalog.ByteSize;
import waggle.tooling.catalog.CatalogException;
import waggle.tooling.version.AppVersion;

/** Reads an https, http or file address, and never waits for ever. Safe for many threads. */
final class Downloader {
    static final Duration STALL_TIME = Duration.ofSeconds(20);

    /** Less than this within the stall time is a stall, so that a byte now and then does not keep a download alive. */
    private static final int MIN_PROGRESS_BYTES = 1000;

    private static final Duration CANCEL_CHECK_INTERVAL = Duration.ofMillis(50);
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int BUFFER_BYTES = 1 << 16;

    /** Takes a file piece by piece, and throws to stop the download. */
    @FunctionalInterface
    interface ChunkSink {
        /** {@code length} is that of the whole file, or -1 if the server does not say. */
        void accept(byte[] chunk, long length) throws CatalogException;
    }

    private final Supplier<SystemProxy> proxySource;
    private final UnaryOperator<HttpClient.Builder> settings;
    private final Duration stallTime;
    private @Nullable HttpClient client;

    Downloader(Supplier<SystemProxy> proxySource, UnaryOperator<HttpClient.Builder> settings, Duration stallTime) {
        this.proxySource = proxySource;
        this.settings = settings;
        this.stallTime = stallTime;
    }

    static Downloader ofUser() {
        return new Downloader(SystemProxy::ofUser, UnaryOperator.identity(), STALL_TIME);
    }

    /** Returns the address that the file came from in the end. */
    URI fetch(URI address, DownloadMonitor monitor, ChunkSink sink) throws CatalogException {
        ChunkSink checked = new WebPageCheck(address, sink);
        if (Addresses.isFile(address)) {
            readFile(address, monitor, checked);
            return address;
        }
        try {
            URI current = address;
            for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
                Optional<String> location = request(current, monitor, checked);
                if (location.isEmpty()) {
                    return current;
                }
                current = Addresses.redirect(current, location.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            monitor.cancel();
            monitor.checkNotCancelled(address);
        }
        throw new CatalogException(
                ProblemCode.HTTP_ERROR, address, "the server redirects more than " + MAX_REDIRECTS + " times");
    }

    /** Reads the file, or returns where the server redirects to. */
    private Optional<String> request(URI address, DownloadMonitor monitor, ChunkSink sink)
            throws CatalogException, InterruptedException {
        HttpResponse<Flow.Publisher<List<ByteBuffer>>> response = send(address, monitor);
        try (var body = new ResponseBody()) {
            response.body().subscribe(body);
            Optional<String> location = response.headers().firstValue("Location");
            if (REDIRECTS.contains(response.statusCode()) && location.isPresent()) {
                return location;
            } else if (response.statusCode() != HttpURLConnection.HTTP_OK) {
                throw DownloadErrors.status(address, response.statusCode());
            }
            long length = response.headers()
                    .firstValue("Content-Length")
                    .filter(text -> text.matches("\\d{1,18}"))
                    .map(Long::valueOf)
                    .orElse(-1L);
            readBody(address, body, length, monitor, sink);
            return Optional.empty();
        }
    }

    private HttpResponse<Flow.Publisher<List<ByteBuffer>>> send(URI address, DownloadMonitor monitor)
            throws CatalogException, InterruptedException {
        monitor.checkNotCancelled(address);
        SystemProxy proxy = proxySource.get();
        String server = proxy.nameFor(address)
                .map(name -> address.getHost() + " through the proxy " + name)
                .orElse(address.getAuthority());
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("User-Agent", "Waggle/" + AppVersion.number())
                .header("Cache-Control", "no-cache");
        proxy.authorization(address).ifPresent(value -> request.header("Proxy-Authorization", value));
        Future<HttpResponse<Flow.Publisher<List<ByteBuffer>>>> response =
                client(proxy).sendAsync(request.build(), HttpResponse.BodyHandlers.ofPublisher());
        long deadline = System.nanoTime() + stallTime.toNanos();
        try {
            while (System.nanoTime() - deadline < 0) {
                try {
                    return response.get(CANCEL_CHECK_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWaiting) {
                    monitor.checkNotCancelled(address);
                }
            }
            throw new CatalogException(
                    ProblemCode.CONNECTION_FAILED,
                    address,
                    "timed out: " + server + " did not answer in " + stallTime.toSeconds() + " s");
        } catch (ExecutionException e) {
            throw DownloadErrors.connection(address, server, e);
        } finally {
            if (!response.isDone()) {
                response.cancel(true);
            }
        }
    }

    /** Made on first use, as it takes a while and starts a thread. Redirects are followed here, where each is checked. */
    private synchronized HttpClient client(SystemProxy proxy) {
        if (client == null) {
            client = settings.apply(HttpClient.newBuilder()
                            .version(HttpClient.Version.HTTP_1_1)
                            .connectTimeout(stallTime.multipliedBy(2))
                            .proxy(proxy))
                    .build();
        }
        return client;
    }

    private void readBody(URI address, ResponseBody body, long length, DownloadMonitor monitor, ChunkSink sink)
            throws CatalogException, InterruptedException {
        long received = 0;
        long receivedAtLastProgress = 0;
        long deadline = System.nanoTime() + stallTime.toNanos();
        while (!body.hasEnded()) {
            monitor.checkNotCancelled(address);
            if (System.nanoTime() - deadline > 0) {
                throw new CatalogException(
                        ProblemCode.DOWNLOAD_STALLED,
                        address,
                        "the download stalled after " + ByteSize.text(received) + ", and timed out");
            }
            try {
                byte[] chunk = body.next(CANCEL_CHECK_INTERVAL);
                received += chunk.length;
                if (chunk.length > 0) {
                    sink.accept(chunk, length);
                }
            } catch (IOException e) {
                throw DownloadErrors.cut(address, received);
            }
            if (received - receivedAtLastProgress >= MIN_PROGRESS_BYTES) {
                receivedAtLastProgress = received;
                deadline = System.nanoTime() + stallTime.toNanos();
            }
        }
    }

    private static void readFile(URI address, DownloadMonitor monitor, ChunkSink sink) throws CatalogException {
        Path file = Addresses.file(address);
        if (Files.exists(file) && !FileKinds.isFile(file)) {
            throw new CatalogException(ProblemCode.FILE_UNREADABLE, address, "not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            long length = Files.size(file);
            for (byte[] chunk = in.readNBytes(BUFFER_BYTES); chunk.length > 0; chunk = in.readNBytes(BUFFER_BYTES)) {
                monitor.checkNotCancelled(address);
                sink.accept(chunk, length);
            }
        } catch (IOException e) {
            throw new CatalogException(Problem.unreadable(address.toString(), e));
        }
    }

    /** No index, pack or preview starts with a tag. */
    private static final class WebPageCheck implements ChunkSink {
        private static final String SPACE_AND_BYTE_ORDER_MARK = " \t\r\n\u00ef\u00bb\u00bf";

        private final URI address;
        private final ChunkSink next;
        private boolean passed;

        WebPageCheck(URI address, ChunkSink next) {
            this.address = address;
            this.next = next;
        }

        @Override
        public void accept(byte[] chunk, long length) throws CatalogException {
            for (int i = 0; !passed && i < chunk.length; i++) {
                if (chunk[i] == '<') {
                    throw new CatalogException(
                            ProblemCode.WEB_PAGE_RECEIVED,
                            address,
                            "a web page came in place of the file. It may be a login page, or the address may be wrong");
                }
                passed = SPACE_AND_BYTE_ORDER_MARK.indexOf(Byte.toUnsignedInt(chunk[i])) < 0;
            }
            next.accept(chunk, length);
        }
    }
}
