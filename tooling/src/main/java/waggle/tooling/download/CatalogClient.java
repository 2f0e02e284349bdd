package waggle.tooling.download;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.FormatLimits;
import waggle.tooling.catalog.CatalogEntry;
import waggle.tooling.catalog.CatalogException;
import waggle.tooling.catalog.CatalogIndexReader;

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

    /** Downloads an index, whose address comes from {@link Addresses#indexOf}. */
    public CatalogListing fetch(URI address, DownloadMonitor monitor) throws CatalogException {
        var bytes = new ByteArrayOutputStream();
        URI source = download(address, bytes, FormatLimits.FILE_BYTES, monitor);
        byte[] json = bytes.toByteArray();
        CatalogIndexReader.ParsedIndex parsed = CatalogIndexReader.read(json, source);
        new ListingCache(home, address).write(source, json, parsed.index());
        return new CatalogListing(address, parsed.index(), parsed.warnings(), Instant.now());
    }

    /** The last listing that {@link #fetch} gave. It contacts nothing. */
    public Optional<CatalogListing> saved(URI address) {
        return new ListingCache(home, address).read();
    }

    /** Deletes the saved listing and its previews. */
    public void forget(URI address) {
        new ListingCache(home, address).delete();
    }

    /** An entry's picture, which is downloaded once and has not been checked. Empty if it cannot be had. */
    public Optional<Path> preview(CatalogListing listing, CatalogEntry entry, DownloadMonitor monitor) {
        Path file = new ListingCache(home, listing.address()).previewFile(entry);
        try {
            if (!entry.preview().isEmpty() && !Files.exists(file)) {
                var bytes = new ByteArrayOutputStream();
                download(URI.create(entry.preview()), bytes, MAX_PREVIEW_BYTES, monitor);
                SafeFiles.write(file, Ownership.inOwnFolder(home), bytes.toByteArray());
            }
            return Optional.of(file).filter(Files::exists);
        } catch (CatalogException | IOException e) {
            return Optional.empty();
        }
    }

    private URI download(URI address, ByteArrayOutputStream bytes, int limit, DownloadMonitor monitor)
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
