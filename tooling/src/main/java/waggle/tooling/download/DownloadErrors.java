package waggle.tooling.download;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.ByteSize;
import waggle.tooling.catalog.CatalogException;

/** Words the ways in which a download fails. */
final class DownloadErrors {
    private DownloadErrors() {}

    /** {@code server} is the host, or the proxy on the way to it. */
    static CatalogException connection(URI address, String server, Throwable failure) {
        String message;
        if (isCausedBy(failure, UnresolvedAddressException.class) || isCausedBy(failure, UnknownHostException.class)) {
            message = "cannot find " + server + ". Check the address, and that you are online";
        } else if (isCausedBy(failure, CertificateException.class)) {
            message = "the certificate of " + address.getHost() + " is not trusted, has expired or is for another host";
        } else if (isCausedBy(failure, SSLException.class)) {
            message = "no secure connection can be made to " + address.getHost();
        } else if (isCausedBy(failure, ConnectException.class)) {
            message = "cannot connect to " + server;
        } else {
            message = "the connection to " + server + " ended without a proper answer";
        }
        return new CatalogException(ProblemCode.CONNECTION_FAILED, address, message);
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

    static CatalogException unwritable(Path file, IOException failure) {
        return new CatalogException(Problem.unwritable(file.toString(), failure));
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }
}
