package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.gzip;
import static waggle.tooling.catalog.client.LoopbackSiteFixture.sending;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import waggle.levels.format.ProblemCode;

/** Loopback servers that imitate the free hosts. All compress text for a client that accepts gzip. */
class StaticHostsTest {
    private abstract static class ImitatedHost extends PublishingTestBase {
        @BeforeEach
        void imitate() {
            site.on("", exchange -> {
                Path file = site.fileOf(exchange);
                boolean found = Files.isRegularFile(file);
                Path page = site.site.resolve("404.html");
                boolean homePage = !found && sendsHomePage();
                byte[] body = found
                        ? read(exchange, file)
                        : Files.readAllBytes(homePage ? site.site.resolve("index.html") : page);
                boolean compress = !(found && file.toString().endsWith(".beepack"))
                        && String.valueOf(exchange.getRequestHeaders().get("Accept-Encoding"))
                                .contains("gzip");
                if (compress) {
                    exchange.getResponseHeaders().set("Content-Encoding", "gzip");
                }
                sending(found || homePage ? 200 : 404, compress ? gzip(body) : body)
                        .handle(exchange);
            });
        }

        @Override
        String address() {
            return site.root();
        }

        byte[] read(HttpExchange exchange, Path file) throws IOException {
            return Files.readAllBytes(file);
        }

        boolean sendsHomePage() {
            return false;
        }
    }

    /** A project's site is in a folder, and the index is cached for ten minutes whatever the request's headers say. */
    @Nested
    class GitHubPagesTest extends ImitatedHost {
        private final Map<String, byte[]> cache = new ConcurrentHashMap<>();
        private volatile boolean ignoresQuery;

        @Override
        String address() {
            return site.address();
        }

        @Override
        byte[] read(HttpExchange exchange, Path file) throws IOException {
            byte[] bytes = Files.readAllBytes(file);
            URI target = exchange.getRequestURI();
            return file.endsWith("index.json")
                    ? cache.computeIfAbsent(ignoresQuery ? target.getPath() : target.toString(), unused -> bytes)
                    : bytes;
        }

        @Override
        void expireCache() {
            cache.clear();
        }

        /** GitHub does not document whether its cache tells queries apart. */
        @Test
        void aCacheThatCannotBePassedGivesTheEarlierVersionOrLeavesTheOldPack() throws Exception {
            ignoresQuery = true;
            CatalogListing stale = listingOfVersion2();
            publish("3");
            update();
            assertThat(installed()).containsExactly("orchard-2");
            publish("4");
            assertFails(() -> installFrom(stale), ProblemCode.HTTP_ERROR, "404");
            expireCache();
            update();
            assertThat(installed()).containsExactly("orchard-4");
        }
    }

    /** A site with no 404.html is taken for a single-page application, and its home page answers every missing file. */
    @Nested
    class CloudflarePagesTest extends ImitatedHost {
        @Override
        boolean sendsHomePage() {
            return !Files.exists(site.site.resolve("404.html"));
        }

        @Test
        void theHomePageInPlaceOfAPackMakesTheIndexBeReadAgain() throws Exception {
            CatalogListing stale = listingOfVersion2();
            publish("3", "4");
            Files.delete(site.site.resolve("404.html"));
            assertThat(installFrom(stale)).isEqualTo("4");
        }
    }

    /** Each deploy replaces the whole site and empties the cache. */
    @Nested
    class NetlifyTest extends ImitatedHost {}
}
