package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A real nginx with gzip on for every file, behind its own cache for the index. .ci/run names the program. */
@EnabledIfEnvironmentVariable(named = NginxTest.PROGRAM_VARIABLE, matches = ".+")
class NginxTest extends PublishingTestBase {
    static final String PROGRAM_VARIABLE = "WAGGLE_TEST_NGINX";

    private static final String CONFIGURATION = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                log_format encoding '$request_uri $sent_http_content_encoding';
                access_log access.log encoding;
                client_body_temp_path temp;
                proxy_temp_path temp;
                fastcgi_temp_path temp;
                uwsgi_temp_path temp;
                scgi_temp_path temp;
                proxy_cache_path cache keys_zone=index:1m;
                gzip on;
                gzip_types *;
                server {
                    listen 127.0.0.1:%1$d;
                    location /origin/ { alias "%2$s/"; }
                    location /club/ { alias "%2$s/"; }
                    location = /club/index.json {
                        proxy_pass http://127.0.0.1:%1$d/origin/index.json;
                        proxy_cache index;
                        proxy_cache_valid 10m;
                    }
                }
            }
            """;

    private Path folder;
    private int port;
    private Process nginx;

    @BeforeEach
    void startNginx() throws Exception {
        folder = Files.createDirectories(scratch.resolve("nginx"));
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        try (var free = new ServerSocket(0, 1, loopback)) {
            port = free.getLocalPort();
        }
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), CONFIGURATION.formatted(port, site.site));
        nginx = new ProcessBuilder(
                        System.getenv(PROGRAM_VARIABLE),
                        "-p",
                        folder + "/",
                        "-e",
                        "stderr",
                        "-c",
                        configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        // It writes this file once it listens.
        while (!Files.exists(folder.resolve("nginx.pid"))) {
            assertThat(nginx.waitFor(10, TimeUnit.MILLISECONDS))
                    .as(Files.readString(folder.resolve("output")))
                    .isFalse();
        }
    }

    @AfterEach
    void stopNginx() throws Exception {
        nginx.destroy();
        nginx.waitFor();
        assertThat(Files.readString(folder.resolve("access.log"))).contains("/club/index.json gzip", ".beepack gzip");
    }

    @Override
    String address() {
        return "http://127.0.0.1:" + port + "/club";
    }

    @Override
    void expireCache() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
    }

    @Test
    void updateGetsPastTheCacheWhenItsIndexPointsAtNothing() throws Exception {
        listingOfVersion2();
        publish("3", "4");
        assertThat(fetch(address()).entry("orchard").version()).isEqualTo("2");
        assertThat(update().problems()).isEmpty();
        assertThat(installed()).containsExactly("orchard-4");
    }
}
