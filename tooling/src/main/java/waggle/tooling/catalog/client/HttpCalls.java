package waggle.tooling.catalog.client;

import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.ConnectionSpec;
import okhttp3.Dispatcher;
import okhttp3.Dns;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.version.AppVersion;

/** Sets up OkHttp, which tries all of a host's IP addresses, a quarter of a second apart. It is thread-safe. */
final class HttpCalls {
    private static final String PROXY_AUTHORIZATION = "Proxy-Authorization";

    private final Map<String, String> environment;
    private final OkHttpClient plainClient;

    /** Made on first use, as reading the root certificates takes a while. */
    private @Nullable OkHttpClient secureClient;

    HttpCalls(Map<String, String> environment, Dns dns) {
        this.environment = environment;
        var dispatcher = new Dispatcher();
        dispatcher.setMaxRequestsPerHost(dispatcher.getMaxRequests());
        // Downloader follows redirects itself, so that it can check each one, and it also enforces the time limits.
        plainClient = new OkHttpClient.Builder()
                .dispatcher(dispatcher)
                .dns(dns)
                .protocols(List.of(Protocol.HTTP_1_1))
                .connectionSpecs(List.of(ConnectionSpec.CLEARTEXT))
                .followRedirects(false)
                .connectTimeout(Duration.ZERO)
                .readTimeout(Duration.ZERO)
                .build();
    }

    /** {@code proxyLogin} is the value of the Proxy-Authorization header. */
    Call newCall(URI address, Proxy proxy, @Nullable String proxyLogin) throws CatalogException, SSLException {
        HttpUrl url = HttpUrl.parse(address.toString());
        if (url == null) {
            throw new CatalogException(ProblemCode.INVALID_ADDRESS, address, "the address has no valid host");
        }
        Request.Builder request = new Request.Builder()
                .url(url)
                .header("User-Agent", "Waggle/" + AppVersion.number())
                .header("Accept-Encoding", ContentDecoding.ACCEPTED)
                .header("Cache-Control", "no-cache");
        // For https, the proxy login is sent only with the CONNECT request. In this request the host would see it.
        if (proxyLogin != null && !url.isHttps()) {
            request.header(PROXY_AUTHORIZATION, proxyLogin);
        }
        return (url.isHttps() ? secureClient() : plainClient)
                .newBuilder()
                .proxy(proxy)
                .proxyAuthenticator((route, response) -> proxyLogin != null
                                && response.request().method().equals("CONNECT")
                                && response.request().header(PROXY_AUTHORIZATION) == null
                        ? response.request()
                                .newBuilder()
                                .header(PROXY_AUTHORIZATION, proxyLogin)
                                .build()
                        : refuseLogin(response))
                .build()
                .newCall(request.build());
    }

    /** OkHttp also calls this before it has contacted the proxy, with a made-up response. */
    private static @Nullable Request refuseLogin(Response response) throws ProxyLoginException {
        if (!"OkHttp-Preemptive".equals(response.header("Proxy-Authenticate"))) {
            throw new ProxyLoginException();
        }
        return null;
    }

    /** The proxy needs a user name and a password, or has rejected those that it was given. */
    static final class ProxyLoginException extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** Sends the request on another thread, because a DNS lookup cannot be interrupted. */
    static CompletableFuture<Response> send(Call call) {
        var reply = new CompletableFuture<Response>();
        call.enqueue(new Callback() {
            @Override
            public void onResponse(Call sent, Response response) {
                if (!reply.complete(response)) {
                    response.close();
                }
            }

            @Override
            public void onFailure(Call sent, IOException failure) {
                reply.completeExceptionally(failure);
            }
        });
        return reply;
    }

    private synchronized OkHttpClient secureClient() throws SSLException {
        if (secureClient == null) {
            try {
                X509TrustManager trust = TrustedCertificates.trustManager(environment);
                SSLContext context = SSLContext.getInstance("TLS");
                context.init(null, new TrustManager[] {trust}, null);
                secureClient = plainClient
                        .newBuilder()
                        .connectionSpecs(List.of(new ConnectionSpec.Builder(ConnectionSpec.MODERN_TLS)
                                .allEnabledCipherSuites()
                                .build()))
                        .sslSocketFactory(new ServerNameSocketFactory(context.getSocketFactory()), trust)
                        .build();
            } catch (GeneralSecurityException | IOException e) {
                throw new SSLException(e);
            }
        }
        return secureClient;
    }
}
