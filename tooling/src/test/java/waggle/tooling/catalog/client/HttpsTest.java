package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.redirecting;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import waggle.levels.format.ProblemCode;

class HttpsTest extends DownloadTestBase {
    private static final String PASSWORD = "for-this-test";

    /** Holds the server's certificate, after one that is damaged. */
    private Path bundle;

    /** Serves with a new certificate for 127.0.0.1 and for the hosts under packs.test. */
    private SSLContext selfSigned() throws Exception {
        Path file = scratch.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "test",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1,dns:*.packs.test",
                        "-storepass",
                        PASSWORD,
                        "-keystore",
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory identity = KeyManagerFactory.getInstance("PKIX");
        identity.init(keys, PASSWORD.toCharArray());
        String pem = "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n";
        bundle = Files.writeString(
                Files.createDirectories(scratch.resolve("roots")).resolve("school.pem"),
                pem.formatted("AAAA")
                        + pem.formatted(Base64.getMimeEncoder()
                                .encodeToString(keys.getCertificate("test").getEncoded())));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(identity.getKeyManagers(), null, null);
        return context;
    }

    @Test
    void httpsNeedsATrustedCertificateAndIsNeverDowngraded() throws Exception {
        SSLContext context = selfSigned();
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        try (var secure = new LoopbackSiteFixture(scratch.resolve("secure"), server)) {
            secure.publish("orchard", "2");
            assertFails(() -> fetch(secure.address()), ProblemCode.CONNECTION_FAILED, "certificate");

            useClient(Map.of("SSL_CERT_FILE", bundle.toString()), Downloader.STALL_TIME);
            install("orchard", secure.address());
            assertThat(installed()).containsExactly("orchard-2");

            useClient(Map.of("SSL_CERT_DIR", bundle.getParent().toString()), Downloader.STALL_TIME);
            hosts.put("club.packs.test", List.of("127.0.0.1"));
            hosts.put("other.test", List.of("127.0.0.1"));
            assertThat(fetch(secure.address().replace("127.0.0.1", "club.packs.test"))
                            .index()
                            .packs())
                    .hasSize(1);
            assertFails(
                    () -> fetch(secure.address().replace("127.0.0.1", "other.test")),
                    ProblemCode.CONNECTION_FAILED,
                    "certificate");

            secure.on(".beepack", redirecting(302, site.root() + "/a.beepack"));
            assertFails(() -> install("orchard", secure.address()), ProblemCode.UNSAFE_ADDRESS, "from https to http");
            secure.editIndex(text -> text.replace("\"packs/", "\"" + site.root() + "/packs/"));
            assertFails(() -> install("orchard", secure.address()), ProblemCode.UNSAFE_ADDRESS, "from https to http");
            assertThat(site.requests).isEmpty();
        }
    }
}
