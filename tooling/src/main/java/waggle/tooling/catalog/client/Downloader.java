package waggle.tooling.catalog.client;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import okhttp3.Call;
import okhttp3.Dns;
import okhttp3.Response;
import okio.Timeout;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileKinds;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogException;

/** Reads an https, http or file address, and gives up if the transfer stalls. It is thread-safe. */
final class Downloader {
    static final Duration STALL_TIME = Duration.ofSeconds(20);

    /**
     * A download that receives fewer bytes than this within the stall time has stalled, so a trickle cannot keep it
     * alive.
     */
    private static final int MIN_PROGRESS_BYTES = 1000;

    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> PERMANENT_REDIRECTS = Set.of(301, 308);
    private static final Set<Integer> TEMPORARY_REDIRECTS = Set.of(302, 303, 307);
    private static final int BUFFER_BYTES = 1 << 16;

    /** Receives a file in chunks. It may throw to stop the download. */
    @FunctionalInterface
    interface ChunkSink {
        /** {@code length} is that of the whole file, or -1 if the server does not say. */
        void accept(byte[] chunk, long length) throws CatalogException;
    }

    private record Redirect(String location, boolean temporary) {}

    private final Supplier<SystemProxy> proxySource;
    private final Supplier<HttpCalls> callsSource;
    private final Duration stallTime;

    /** Made on first use, so that a catalog on the disk loads no HTTP client. */
    private @Nullable HttpCalls calls;

    Downloader(Supplier<SystemProxy> proxySource, Supplier<HttpCalls> callsSource, Duration stallTime) {
        this.proxySource = proxySource;
        this.callsSource = callsSource;
        this.stallTime = stallTime;
    }

    static Downloader ofUser() {
        return new Downloader(SystemProxy::ofUser, () -> new HttpCalls(System.getenv(), Dns.SYSTEM), STALL_TIME);
    }

    /**
     * Downloads a file, and returns the possible base addresses for relative links in it, the likeliest first. These
     * are the final address and, after a temporary redirect, also the addresses that led to it.
     */
    List<URI> fetch(URI address, DownloadMonitor monitor, ChunkSink sink) throws CatalogException {
        ChunkSink checked = new WebPageCheck(address, sink);
        if (Addresses.isFile(address)) {
            readFile(address, monitor, checked);
            return List.of(address);
        }
        Set<URI> places = new LinkedHashSet<>();
        URI current = address;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            // The query of a redirect may hold a signature, which must not be shown or stored.
            URI shown = redirects == 0 ? address : withoutQuery(current);
            Optional<Redirect> redirect = request(current, shown, monitor, checked);
            if (redirect.isEmpty()) {
                // A signature is valid for only one file, so a signed address is the least likely base for other files.
                boolean signed = current.getRawQuery() != null;
                return (signed
                                ? Stream.concat(places.stream(), Stream.of(shown))
                                : Stream.concat(Stream.of(shown), places.stream()))
                        .distinct()
                        .toList();
            } else if (redirect.get().temporary() && places.isEmpty()) {
                places.add(shown);
                places.add(address);
            }
            current = Addresses.redirect(shown, redirect.get().location());
        }
        throw new CatalogException(
                ProblemCode.HTTP_ERROR, address, "the server redirects more than " + MAX_REDIRECTS + " times");
    }

    private static URI withoutQuery(URI address) {
        return URI.create(address.toString().replaceFirst("\\?.*", ""));
    }

    /** Reads the file, or returns where the server redirects to. Problems name {@code shown}. */
    private Optional<Redirect> request(URI address, URI shown, DownloadMonitor monitor, ChunkSink sink)
            throws CatalogException {
        try (Response response = send(address, shown, monitor)) {
            String location = response.header("Location");
            boolean temporary = TEMPORARY_REDIRECTS.contains(response.code());
            if (location != null && (temporary || PERMANENT_REDIRECTS.contains(response.code()))) {
                return Optional.of(new Redirect(location, temporary));
            } else if (response.code() != HttpURLConnection.HTTP_OK) {
                throw DownloadErrors.status(shown, response.code());
            }
            readBody(shown, response, monitor, sink);
            return Optional.empty();
        }
    }

    private Response send(URI address, URI shown, DownloadMonitor monitor) throws CatalogException {
        monitor.checkNotCancelled(shown);
        SystemProxy proxies = proxySource.get();
        Proxy proxy = proxies.select(shown);
        String server = proxy.address() instanceof InetSocketAddress at
                ? Addresses.host(address) + " through the proxy " + at.getHostString() + ":" + at.getPort()
                : address.getAuthority();
        Call call;
        try {
            call = calls().newCall(
                            address, proxy, proxies.authorization(address).orElse(null));
        } catch (SSLException e) {
            throw DownloadErrors.connection(shown, server, e);
        }
        CompletableFuture<Response> reply = HttpCalls.send(call);
        Runnable stop = () -> {
            reply.cancel(false);
            call.cancel();
        };
        monitor.onCancel(stop);
        try {
            return reply.get(stallTime.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            stop.run();
            throw DownloadErrors.unanswered(shown, server, stallTime);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            monitor.cancel();
            throw DownloadErrors.cancelled(shown);
        } catch (ExecutionException | CancellationException e) {
            monitor.checkNotCancelled(shown);
            throw DownloadErrors.connection(shown, server, e);
        }
    }

    private synchronized HttpCalls calls() {
        if (calls == null) {
            calls = callsSource.get();
        }
        return calls;
    }

    /** Every limit counts the decoded bytes, so a server cannot get round a limit with compression. */
    private void readBody(URI address, Response response, DownloadMonitor monitor, ChunkSink sink)
            throws CatalogException {
        var decoding = new ContentDecoding(response.headers("Content-Encoding"));
        long length = decoding.isCompressed() ? -1 : response.body().contentLength();
        Timeout timeout = response.body().source().timeout();
        long deadline = System.nanoTime() + stallTime.toNanos();
        timeout.deadlineNanoTime(deadline);
        long received = 0;
        long receivedAtLastProgress = 0;
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = decoding.decode(response.body().byteStream())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                monitor.checkNotCancelled(address);
                received += count;
                sink.accept(Arrays.copyOf(buffer, count), length);
                if (received - receivedAtLastProgress >= MIN_PROGRESS_BYTES) {
                    receivedAtLastProgress = received;
                    deadline = System.nanoTime() + stallTime.toNanos();
                    timeout.deadlineNanoTime(deadline);
                }
            }
        } catch (ZipException e) {
            throw DownloadErrors.undecodable(address, e);
        } catch (IOException e) {
            monitor.checkNotCancelled(address);
            throw System.nanoTime() - deadline >= 0
                    ? DownloadErrors.stalled(address, received)
                    : DownloadErrors.cut(address, received);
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

    /** Refuses a response that is a web page. No index, pack or preview starts with an HTML tag. */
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
