package waggle.tooling.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.levels.pack.Manifest;
import waggle.tooling.catalog.Addresses;
import waggle.tooling.catalog.CatalogEntry;
import waggle.tooling.catalog.CatalogException;
import waggle.tooling.catalog.CatalogIndex;
import waggle.tooling.catalog.CatalogIndexReader;

/** One catalog's last good index and its previews. It may be deleted, so a failure to write it is not an error. */
final class ListingCache {
    /** The address that the index came from after redirects, a line break, and the index as it came. */
    private static final String LISTING = "listing";

    private final URI address;
    private final Path folder;

    ListingCache(Path home, URI address) {
        this.address = address;
        folder = home.resolve("catalogs").resolve(nameFor(address.toString()));
    }

    Optional<CatalogListing> read() {
        try {
            byte[] bytes = Files.readAllBytes(folder.resolve(LISTING));
            String source = new String(bytes, StandardCharsets.ISO_8859_1)
                    .lines()
                    .findFirst()
                    .orElse("");
            CatalogIndexReader.ParsedIndex parsed = CatalogIndexReader.read(
                    Arrays.copyOfRange(bytes, Math.min(source.length() + 1, bytes.length), bytes.length),
                    Addresses.parse(source));
            return Optional.of(new CatalogListing(
                    address,
                    parsed.index(),
                    parsed.warnings(),
                    Files.getLastModifiedTime(folder.resolve(LISTING)).toInstant()));
        } catch (IOException | CatalogException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Also deletes the previews that are no longer listed. */
    void write(URI source, byte[] json, CatalogIndex index) {
        Set<Path> kept = index.packs().stream().map(this::previewFile).collect(Collectors.toSet());
        try {
            SafeFiles.write(folder.resolve(LISTING), Ownership.inOwnFolder(folder), out -> {
                out.write((source + "\n").getBytes(UTF_8));
                out.write(json);
            });
            deleteFiles("*.preview", kept);
        } catch (IOException ignored) {
            // The older listing stays.
        }
    }

    Path previewFile(CatalogEntry entry) {
        return folder.resolve(nameFor(entry.preview() + " " + entry.sha256()) + ".preview");
    }

    void delete() {
        try {
            deleteFiles("*", Set.of());
            SafeFiles.deleteFolderIfEmpty(folder);
        } catch (IOException ignored) {
            // There was none, or it is left to take a little room.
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
