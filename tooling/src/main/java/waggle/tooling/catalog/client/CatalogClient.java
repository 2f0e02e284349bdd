package waggle.tooling.catalog.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.FormatLimits;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;

/** Reads catalogs, and keeps the last good listing of each. Safe for many threads. */
public final class CatalogClient {
    private static final int MAX_PREVIEW_BYTES = 2 << 20;

    final Path home;
    final Downloader downloader;

    /** {@code home} is the user's folder, as {@link WaggleHome} gives it. */
    public CatalogClient(Path home) {
        this(home, Downloader.ofUser());
    }

    CatalogClient(Path home, Downloader downloader) {
        this.home = home;
        this.downloader = downloader;
    }

    /** Downloads the index of a catalog whose address is as the user typed it. */
    public CatalogListing fetch(String typed, DownloadMonitor monitor) throws CatalogException {
        try {
            return fetch(Addresses.indexOf(typed), monitor);
        } catch (CatalogException e) {
            throw DownloadErrors.withHttpHint(e, typed);
        }
    }

    /** Downloads an index, whose address comes from {@link Addresses#indexOf}. */
    public CatalogListing fetch(URI address, DownloadMonitor monitor) throws CatalogException {
        return fetch(address, address, monitor);
    }

    /**
     * Downloads the index with a new query, to bypass caches. Hosts' caches ignore a request's no-cache header, but
     * most treat a new query as a different file.
     */
    CatalogListing fetchPastCaches(URI address, DownloadMonitor monitor) throws CatalogException {
        if (Addresses.isFile(address)) {
            return fetch(address, monitor);
        }
        try {
            String query = (address.getRawQuery() == null ? "?" : "&") + "fresh=" + UUID.randomUUID();
            return fetch(address, URI.create(address + query), monitor);
        } catch (CatalogException e) {
            // A host that uses signed URLs refuses an added query, so an HTTP error leads to a plain request.
            if (e.code() != ProblemCode.HTTP_ERROR) {
                throw e;
            }
            return fetch(address, monitor);
        }
    }

    private CatalogListing fetch(URI address, URI requested, DownloadMonitor monitor) throws CatalogException {
        Instant began = Instant.now();
        var bytes = new ByteArrayOutputStream();
        List<URI> places = download(requested, bytes, FormatLimits.FILE_BYTES, monitor).stream()
                .map(place -> place.equals(requested) ? address : place)
                .toList();
        byte[] json = bytes.toByteArray();
        CatalogListing listing = CatalogListing.parse(address, json, places, began);
        new ListingCache(home, address).write(listing, places, json, monitor);
        return listing;
    }

    /** Returns the last listing that {@link #fetch} saved, without using the network. */
    public Optional<CatalogListing> saved(URI address) {
        return new ListingCache(home, address).read();
    }

    /** Deletes the saved listing and its previews, unless the catalog was read again after the time {@code asked}. */
    public void forget(URI address, Instant asked) {
        new ListingCache(home, address).delete(asked);
    }

    /**
     * Returns an entry's preview picture, which is downloaded only once and is not validated. The result is empty if
     * the download fails.
     */
    public Optional<Path> preview(CatalogListing listing, CatalogEntry entry, DownloadMonitor monitor) {
        var cache = new ListingCache(home, listing.address());
        Path file = cache.previewFile(entry);
        for (URI address : listing.addressesOf(entry, CatalogEntry::preview)) {
            try {
                if (!Files.exists(file)) {
                    var bytes = new ByteArrayOutputStream();
                    download(address, bytes, MAX_PREVIEW_BYTES, monitor);
                    cache.writePreview(entry, bytes.toByteArray());
                }
            } catch (CatalogException | IOException ignored) {
                // The next address is tried. If all fail, the pack is listed without a picture.
            }
        }
        return Optional.of(file).filter(Files::exists);
    }

    private List<URI> download(URI address, ByteArrayOutputStream bytes, int limit, DownloadMonitor monitor)
            throws CatalogException {
        return downloader.fetch(address, monitor, (chunk, length) -> {
            if (Math.max(length, bytes.size() + chunk.length) > limit) {
                throw new CatalogException(
                        ProblemCode.FILE_TOO_LARGE,
                        address,
                        "larger than " + (limit >> 20) + " MB, which is the limit");
            }
            bytes.writeBytes(chunk);
        });
    }
}
