package waggle.tooling.download;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.Addresses;
import waggle.tooling.catalog.CatalogEntry;
import waggle.tooling.catalog.CatalogException;
import waggle.tooling.catalog.CatalogIndex;

/**
 * A catalog as it was when it was last read.
 *
 * @param address of its index, as the user gave it
 * @param warnings about the entries that were left out
 */
public record CatalogListing(URI address, CatalogIndex index, List<Problem> warnings, Instant fetched) {
    /** The catalog's name, or else its address. */
    public String title() {
        return index.name().isBlank() ? Addresses.shortText(address.toString()) : index.name();
    }

    /** Throws with the reason, if the pack was left out. */
    public CatalogEntry entry(String id) throws CatalogException {
        String key = CatalogEntry.keyOf(id);
        for (CatalogEntry entry : index.packs()) {
            if (CatalogEntry.keyOf(entry.id()).equals(key)) {
                return entry;
            }
        }
        for (Problem warning : warnings) {
            if (key.equals(warning.object())) {
                throw new CatalogException(warning.asError());
            }
        }
        throw new CatalogException(
                ProblemCode.PACK_NOT_LISTED, address, "the catalog has no pack with the id " + PlainText.quote(id));
    }
}
