package waggle.tooling.catalog.client;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackLimits;

/**
 * The temporary file of a pack that is being downloaded. Closing deletes it. If the process is killed, the next
 * download deletes it.
 */
final class PackDownload implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-.*\\.part");
    private static final byte[] ZIP_START = {'P', 'K'};

    final Path file;

    private final URI address;
    private final @Nullable CatalogEntry listed;
    private final MessageDigest digest = Sha256.newDigest();
    private long received;

    /** {@code listed} is the catalog entry that the file must match, or null if no catalog lists the file. */
    PackDownload(Path home, URI address, @Nullable CatalogEntry listed) throws CatalogException {
        this.address = address;
        this.listed = listed;
        Path folder = home.resolve("downloads");
        try {
            deleteAbandoned(Files.createDirectories(folder));
            file = Files.createTempFile(folder, ProcessHandle.current().pid() + "-", ".part");
        } catch (IOException e) {
            throw DownloadErrors.unwritable(folder, e);
        }
    }

    void run(Downloader downloader, DownloadMonitor monitor) throws CatalogException {
        try (OutputStream out = SafeFiles.append(file)) {
            downloader.fetch(address, monitor, (chunk, length) -> {
                check(chunk, length);
                write(chunk, out);
                long total = listed == null ? length : listed.size();
                if (total > 0) {
                    monitor.progress((double) received / total);
                }
            });
        } catch (IOException e) {
            throw DownloadErrors.unwritable(file, e);
        }
        if (listed != null && received < listed.size()) {
            throw mismatch("its size is " + received + " bytes, not " + listed.size()
                    + ". It was cut short, or the catalog is out of date");
        } else if (listed != null && !Sha256.toHex(digest).equals(listed.sha256())) {
            throw mismatch("its SHA-256 differs. It was damaged, or the catalog is out of date");
        }
    }

    private void check(byte[] chunk, long length) throws CatalogException {
        long atLeast = Math.max(length, received + chunk.length);
        if (listed != null) {
            if (atLeast > listed.size()) {
                throw mismatch("its size is larger than " + listed.size() + " bytes. The catalog may be out of date");
            }
            return;
        } else if (atLeast > PackLimits.ZIP_BYTES) {
            throw new CatalogException(ProblemCode.PACK_TOO_LARGE, address, "larger than 2 GB, which is the limit");
        }
        // The zip signature is checked at once. Otherwise a stream that is not a zip could be read up to the size
        // limit.
        for (long at = received; at < Math.min(ZIP_START.length, received + chunk.length); at++) {
            if (chunk[(int) (at - received)] != ZIP_START[(int) at]) {
                throw new CatalogException(
                        ProblemCode.NOT_A_PACK,
                        address,
                        "not a pack: it is not a zip file. For a catalog, use 'waggle install ID --from URL'");
            }
        }
    }

    private void write(byte[] chunk, OutputStream out) throws CatalogException {
        digest.update(chunk);
        received += chunk.length;
        try {
            out.write(chunk);
        } catch (IOException e) {
            throw DownloadErrors.unwritable(file, e);
        }
    }

    private CatalogException mismatch(String cause) {
        return new CatalogException(
                ProblemCode.CHECKSUM_MISMATCH, address, "the file is not what the catalog lists: " + cause);
    }

    /** Reports the problems of the downloaded file under its address, not under its temporary name. */
    CatalogException refusal(PackException cause) {
        return new CatalogException(cause.problems().stream()
                .map(problem -> problem.withFile(problem.file().replace(file.toString(), address.toString())))
                .toList());
    }

    @Override
    public void close() {
        delete(file);
    }

    private static void deleteAbandoned(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path other : files) {
                Matcher name = NAME.matcher(other.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    delete(other);
                }
            }
        }
    }

    private static void delete(Path file) {
        try {
            SafeFiles.delete(file, Ownership.TEMPORARY_FILE);
        } catch (IOException ignored) {
            // A later download tries again.
        }
    }
}
