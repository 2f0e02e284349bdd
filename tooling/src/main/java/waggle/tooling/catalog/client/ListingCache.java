package waggle.tooling.catalog.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.pack.format.Manifest;

/** The cache of one catalog's last good index and its previews. A failure to write the cache is not an error. */
final class ListingCache {
    /**
     * This file holds the index's base addresses, separated by spaces, then a line break, and then the index as it was
     * downloaded. Its modification time is when the download began.
     */
    private static final String LISTING = "listing";

    /** Held while the listing is checked and the folder is changed, so that the two happen atomically. */
    private static final Object LOCK = new Object();

    private final URI address;
    private final Path folder;

    ListingCache(Path home, URI address) {
        this.address = address;
        folder = home.resolve("catalogs").resolve(nameFor(address.toString()));
    }

    Optional<CatalogListing> read() {
        try {
            byte[] bytes = Files.readAllBytes(folder.resolve(LISTING));
            String firstLine = new String(bytes, StandardCharsets.ISO_8859_1)
                    .lines()
                    .findFirst()
                    .orElse("");
            List<URI> places = new ArrayList<>();
            for (String place : firstLine.split(" ", -1)) {
                places.add(Addresses.parse(place));
            }
            return Optional.of(CatalogListing.parse(
                    address,
                    Arrays.copyOfRange(bytes, Math.min(firstLine.length() + 1, bytes.length), bytes.length),
                    places,
                    Files.getLastModifiedTime(folder.resolve(LISTING)).toInstant()));
        } catch (IOException | CatalogException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /**
     * Saves a listing, and deletes the previews that it no longer names. It does nothing if the download was cancelled,
     * or if a later listing has been saved.
     */
    void write(CatalogListing listing, List<URI> places, byte[] json, DownloadMonitor monitor) {
        Set<Path> kept = listing.index().packs().stream().map(this::previewFile).collect(Collectors.toSet());
        String firstLine = places.stream().map(URI::toString).collect(Collectors.joining(" ", "", "\n"));
        synchronized (LOCK) {
            try {
                if (!monitor.isCancelled() && !wasReadAfter(listing.fetched())) {
                    SafeFiles.write(folder.resolve(LISTING), Ownership.inOwnFolder(folder), out -> {
                        out.write(firstLine.getBytes(UTF_8));
                        out.write(json);
                    });
                    Files.setLastModifiedTime(folder.resolve(LISTING), FileTime.from(listing.fetched()));
                    deleteFiles("*.preview", kept);
                }
            } catch (IOException ignored) {
                // The older listing stays.
            }
        }
    }

    /** A time in the future comes from a clock that was wrong, and does not count. */
    private boolean wasReadAfter(Instant time) {
        try {
            Instant saved = Files.getLastModifiedTime(folder.resolve(LISTING)).toInstant();
            return saved.isAfter(time) && !saved.isAfter(Instant.now());
        } catch (IOException noListing) {
            return false;
        }
    }

    Path previewFile(CatalogEntry entry) {
        return folder.resolve(nameFor(entry.preview() + " " + entry.sha256()) + ".preview");
    }

    /** Does nothing if the catalog was removed while the picture was being downloaded. */
    void writePreview(CatalogEntry entry, byte[] picture) throws IOException {
        synchronized (LOCK) {
            if (Files.exists(folder)) {
                SafeFiles.write(previewFile(entry), Ownership.inOwnFolder(folder), picture);
            }
        }
    }

    /** Does nothing if the catalog was read again after the time {@code asked}. */
    void delete(Instant asked) {
        synchronized (LOCK) {
            try {
                if (!wasReadAfter(asked)) {
                    deleteFiles("*", Set.of());
                    SafeFiles.deleteFolderIfEmpty(folder);
                }
            } catch (IOException ignored) {
                // Either there was no cache, or it stays and only takes a little disk space.
            }
        }
    }

    private void deleteFiles(String glob, Set<Path> kept) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            for (Path file : files) {
                if (!kept.contains(file)) {
                    SafeFiles.delete(file, Ownership.inOwnFolder(folder));
                }
            }
        }
    }

    private static String nameFor(String text) {
        return Sha256.of(text.getBytes(UTF_8)).substring(0, Manifest.HASH_DIGITS);
    }
}
