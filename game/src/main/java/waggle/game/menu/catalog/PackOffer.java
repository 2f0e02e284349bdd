package waggle.game.menu.catalog;

import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.tooling.catalog.client.CatalogListing;
import waggle.tooling.catalog.index.AddressComparison;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.VersionOrder;
import waggle.tooling.pack.store.PackOrigin;
import waggle.tooling.pack.store.PackStore;

/**
 * A pack in a catalog, compared with what the player has installed.
 *
 * @param installed the installed pack that has the same id, whichever source it came from
 */
public record PackOffer(
        CatalogListing listing, CatalogEntry entry, PackStore.@Nullable Installed installed, OfferStatus status) {
    /** What taking the offer would do. */
    public enum OfferStatus {
        UPDATE,
        NOT_INSTALLED,
        INSTALLED,
        INSTALLED_FROM_ELSEWHERE
    }

    static PackOffer of(
            CatalogListing listing,
            CatalogEntry entry,
            PackStore.@Nullable Installed installed,
            @Nullable PackOrigin origin) {
        OfferStatus status;
        if (installed == null) {
            status = OfferStatus.NOT_INSTALLED;
        } else if (origin == null || !AddressComparison.isFromCatalog(origin, listing.address())) {
            status = OfferStatus.INSTALLED_FROM_ELSEWHERE;
        } else {
            status = VersionOrder.compare(entry.version(), installed.info().version()) > 0
                    ? OfferStatus.UPDATE
                    : OfferStatus.INSTALLED;
        }
        return new PackOffer(listing, entry, installed, status);
    }

    /**
     * Distinguishes this offer from those of other packs and other catalogs. It is the same for every version of the
     * pack.
     */
    public String key() {
        return CatalogEntry.keyOf(entry.id()) + "@" + listing.address();
    }

    /** Whether the offer's text contains every word of a search, ignoring case and accents. */
    public boolean matches(String search) {
        if (search.isBlank()) {
            return true;
        }
        String text = folded(
                String.join("\n", entry.id(), entry.name(), entry.author(), entry.description(), listing.title()));
        return Stream.of(folded(search).split("\\s+")).allMatch(text::contains);
    }

    private static String folded(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}+", "");
    }
}
