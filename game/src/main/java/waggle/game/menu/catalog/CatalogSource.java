package waggle.game.menu.catalog;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.tooling.catalog.client.CatalogListing;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.index.Addresses;

/** One catalog that the player has added. It is changed only on the JavaFX thread. */
public final class CatalogSource {
    /** The address as it is written in catalogs.json. */
    final String address;

    @Nullable
    CatalogListing listing;

    /** This is set while the catalog's index is being read. */
    @Nullable
    DownloadMonitor reading;

    String failure = "";

    CatalogSource(String address) {
        this.address = address;
    }

    public String shortAddress() {
        return Addresses.shortText(address);
    }

    public String title() {
        return listing == null ? shortAddress() : listing.title();
    }

    /** The last good listing. */
    public Optional<CatalogListing> listing() {
        return Optional.ofNullable(listing);
    }

    public boolean isReading() {
        return reading != null;
    }

    /** Why the last attempt to read the catalog failed, or "". */
    public String failure() {
        return failure;
    }

    void cancel() {
        if (reading != null) {
            reading.cancel();
            reading = null;
        }
    }
}
