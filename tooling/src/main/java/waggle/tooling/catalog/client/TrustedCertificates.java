package waggle.tooling.catalog.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileKinds;

/** Trusts both Java's root certificates and the system's. Schools and companies add their own to the system's. */
final class TrustedCertificates {
    /** The bundles of Debian, Fedora and Red Hat (two), openSUSE, and Alpine and macOS. */
    private static final List<String> BUNDLES = List.of(
            "/etc/ssl/certs/ca-certificates.crt",
            "/etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem",
            "/etc/pki/tls/certs/ca-bundle.crt",
            "/etc/ssl/ca-bundle.pem",
            "/etc/ssl/cert.pem");

    /** The key stores of Windows and macOS. Each exists only on its own system, and the last one only in newer JDKs. */
    private static final List<String> KEY_STORES = List.of("Windows-ROOT", "KeychainStore", "KeychainStore-ROOT");

    private static final Pattern PEM = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*+-----END CERTIFICATE-----");

    private final Set<Certificate> roots = new HashSet<>();

    private TrustedCertificates() {}

    /** The certificates that OpenSSL's variables SSL_CERT_FILE and SSL_CERT_DIR name are trusted too. */
    static X509TrustManager trustManager(Map<String, String> environment) throws GeneralSecurityException, IOException {
        var trusted = new TrustedCertificates();
        Collections.addAll(trusted.roots, trustManagerOf(null).getAcceptedIssuers());
        KEY_STORES.forEach(trusted::addKeyStore);
        BUNDLES.stream().filter(file -> Files.exists(Path.of(file))).limit(1).forEach(trusted::addFileOrFolder);
        trusted.addFileOrFolder(environment.getOrDefault("SSL_CERT_FILE", ""));
        Stream.of(environment.getOrDefault("SSL_CERT_DIR", "").split(File.pathSeparator, -1))
                .forEach(trusted::addFileOrFolder);
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (Certificate root : trusted.roots) {
            store.setCertificateEntry("root-" + store.size(), root);
        }
        return trustManagerOf(store);
    }

    private static X509TrustManager trustManagerOf(@Nullable KeyStore store) throws GeneralSecurityException {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    private void addKeyStore(String type) {
        try {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            for (String alias : Collections.list(store.aliases())) {
                if (store.isCertificateEntry(alias)) {
                    roots.add(store.getCertificate(alias));
                }
            }
        } catch (GeneralSecurityException | IOException ignored) {
            // This system has no such store.
        }
    }

    private void addFileOrFolder(String name) {
        if (name.isEmpty()) {
            return;
        }
        try (Stream<Path> files =
                Files.isDirectory(Path.of(name)) ? Files.list(Path.of(name)) : Stream.of(Path.of(name))) {
            files.filter(FileKinds::isFile).forEach(this::addFile);
        } catch (IOException | InvalidPathException ignored) {
            // The other root certificates are still trusted.
        }
    }

    /** Parses each certificate separately, so that a certificate that Java cannot parse does not hide the rest. */
    private void addFile(Path file) {
        try {
            for (Matcher pem = PEM.matcher(Files.readString(file, ISO_8859_1)); pem.find(); ) {
                try {
                    roots.add(CertificateFactory.getInstance("X.509")
                            .generateCertificate(
                                    new ByteArrayInputStream(pem.group().getBytes(ISO_8859_1))));
                } catch (CertificateException ignored) {
                    // This certificate is skipped.
                }
            }
        } catch (IOException ignored) {
            // The other root certificates are still trusted.
        }
    }
}
