package waggle.tooling.catalog.client;

import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.catalog.index.CatalogIndexReader;

/**
 * A catalog as it was when it was last read.
 *
 * @param address the address of the index, as the user gave it
 * @param warnings why entries were left out
 * @param fallbacks the same index, with its relative addresses resolved against each other possible base address
 */
public record CatalogListing(
        URI address, CatalogIndex index, List<Problem> warnings, Instant fetched, List<CatalogIndex> fallbacks) {
    /** {@code places} are the possible base addresses for the index's relative addresses, the likeliest first. */
    static CatalogListing parse(URI address, byte[] json, List<URI> places, Instant fetched) throws CatalogException {
        List<CatalogIndexReader.ParsedIndex> parsed = new ArrayList<>();
        for (URI place : places) {
            parsed.add(CatalogIndexReader.read(json, place));
        }
        // An absolute address in the index is valid for only one base address, so the base that keeps the most packs
        // wins.
        parsed.sort(Comparator.comparingInt(each -> -each.index().packs().size()));
        return new CatalogListing(
                address,
                parsed.get(0).index(),
                parsed.get(0).warnings(),
                fetched,
                parsed.stream()
                        .skip(1)
                        .map(CatalogIndexReader.ParsedIndex::index)
                        .toList());
    }

    /** Returns the addresses to try for an entry's pack or preview, in order. */
    List<URI> addressesOf(CatalogEntry entry, Function<CatalogEntry, String> file) {
        return Stream.concat(
                        Stream.of(entry),
                        fallbacks.stream()
                                .flatMap(other -> other.packs().stream())
                                .filter(other -> other.id().equals(entry.id())))
                .map(file)
                .filter(text -> !text.isEmpty())
                .distinct()
                .map(URI::create)
                .toList();
    }

    /** The catalog's name, or else its address. */
    public String title() {
        return index.name().isBlank() ? Addresses.shortText(address.toString()) : index.name();
    }

    /** Returns the entry with this id. If the entry was left out of the listing, the exception says why. */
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
