package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import waggle.tooling.catalog.index.CatalogException;

/** What an author and a player do, for each kind of host. */
abstract class PublishingTestBase extends DownloadTestBase {
    /** The catalog's address on this host. */
    abstract String address();

    /** Makes the host forget the index that it has cached. */
    void expireCache() throws IOException {}

    void publish(String... versions) throws IOException {
        for (String version : versions) {
            site.publish("orchard", version);
        }
    }

    /** A listing that the game still shows is stale on any host. */
    String installFrom(CatalogListing listing) throws CatalogException {
        return new RemoteInstaller(client)
                .install(listing, "orchard", false, new DownloadMonitor())
                .info()
                .version();
    }

    /** Installs 1.9 and publishes 2, which the host's cache and the returned listing then hold. */
    CatalogListing listingOfVersion2() throws Exception {
        install("orchard", address());
        publish("2");
        expireCache();
        return fetch(address());
    }

    @Test
    void aPackIsPublishedInstalledUpdatedAndUpdatedThroughAStaleIndex() throws Exception {
        listingOfVersion2();
        assertThat(update().problems()).isEmpty();
        assertThat(installed()).containsExactly("orchard-2");

        publish("3");
        expireCache();
        CatalogListing stale = fetch(address());
        publish("4");
        assertThat(installFrom(stale)).isEqualTo("3");

        expireCache();
        assertThat(update().problems()).isEmpty();
        assertThat(installed()).containsExactly("orchard-4");
    }

    @Test
    void anIndexWhoseFileIsGoneIsReadAgain() throws Exception {
        CatalogListing stale = listingOfVersion2();
        publish("3", "4");
        assertThat(installFrom(stale)).isEqualTo("4");
    }
}
