package waggle.tooling.catalog.client;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.NoRouteToHostException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.catalog.index.CatalogException;

/** Creates the error messages for failed downloads. */
final class DownloadErrors {
    private DownloadErrors() {}

    /** {@code server} is the host, or the proxy on the way to it. */
    static CatalogException connection(URI address, String server, Throwable failure) {
        String host = Addresses.host(address);
        if (isCausedBy(failure, HttpCalls.ProxyLoginException.class)) {
            return status(address, HttpURLConnection.HTTP_PROXY_AUTH);
        } else if (isCausedBy(failure, UnknownHostException.class)) {
            return failed(address, "cannot find " + server + ". Check the address, and that you are online");
        } else if (isCausedBy(failure, CertificateException.class)
                || isCausedBy(failure, SSLPeerUnverifiedException.class)) {
            return failed(
                    address, "the certificate of " + host + " is not trusted, has expired or is for another host");
        } else if (isCausedBy(failure, SSLException.class)) {
            return noHttps(address, "no secure connection can be made to " + host);
        } else if (isCausedBy(failure, ConnectException.class) || isCausedBy(failure, NoRouteToHostException.class)) {
            return noHttps(address, "cannot connect to " + server);
        }
        return noHttps(address, "the connection to " + server + " ended without a proper answer");
    }

    static CatalogException unanswered(URI address, String server, Duration wait) {
        return noHttps(address, "timed out: " + server + " did not answer in " + wait.toSeconds() + " s");
    }

    private static CatalogException failed(URI address, String message) {
        return new CatalogException(ProblemCode.CONNECTION_FAILED, address, message);
    }

    /**
     * Creates a failure that suggests that the host has only plain http. {@link #withHttpHint} recognises it by its
     * cause.
     */
    private static CatalogException noHttps(URI address, String message) {
        CatalogException failure = failed(address, message);
        failure.initCause(new ConnectException(message));
        return failure;
    }

    /**
     * Suggests typing http:// where that may help. Waggle never falls back to http by itself, because an attacker on
     * the network could force that.
     */
    static CatalogException withHttpHint(CatalogException failure, String typed) {
        return Addresses.isAddress(typed) || !(failure.getCause() instanceof ConnectException)
                ? failure
                : new CatalogException(
                        failure.code(),
                        failure.problems().get(0).file(),
                        failure.getMessage() + ". If the site has no https, type http://" + typed.strip());
    }

    static CatalogException status(URI address, int status) {
        String cause =
                switch (status) {
                    case HttpURLConnection.HTTP_NOT_FOUND, HttpURLConnection.HTTP_GONE ->
                        "the file was not found on the server";
                    case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN ->
                        "the server refuses it, or wants a login";
                    case HttpURLConnection.HTTP_PROXY_AUTH -> "the proxy wants a name and a password";
                    default -> "the server did not send the file";
                };
        return new CatalogException(ProblemCode.HTTP_ERROR, address, cause + " (HTTP " + status + ")");
    }

    static CatalogException cut(URI address, long received) {
        return new CatalogException(
                ProblemCode.DOWNLOAD_INCOMPLETE,
                address,
                "the download was cut short after " + ByteSize.text(received));
    }

    static CatalogException stalled(URI address, long received) {
        return new CatalogException(
                ProblemCode.DOWNLOAD_STALLED,
                address,
                "the download stalled after " + ByteSize.text(received) + ", and timed out");
    }

    static CatalogException undecodable(URI address, ZipException failure) {
        return new CatalogException(
                ProblemCode.HTTP_ERROR,
                address,
                "the server's compressed reply cannot be decoded (" + failure.getMessage() + ")");
    }

    static CatalogException cancelled(URI address) {
        return new CatalogException(ProblemCode.DOWNLOAD_CANCELLED, address, "cancelled");
    }

    static CatalogException unwritable(Path file, IOException failure) {
        return new CatalogException(Problem.unwritable(file.toString(), failure));
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }
}
