package waggle.web.build;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.RealPaths;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.web.MarkedPage;
import waggle.tooling.web.SiteFileNames;
import waggle.tooling.web.WebRequest;

/**
 * Writes a site as a folder, as one page or as a zip. It replaces and deletes only files whose content shows that
 * Waggle wrote them, and it leaves a file alone if it has the right content already.
 */
final class SiteOutput {
    private static final String ZIP_COMMENT = "Made by Waggle. Open index.html to play.";

    /** Every entry has this time, so that the same site gives the same bytes. */
    private static final LocalDateTime ZIP_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private static final Ownership PAGE_OWNERSHIP = MarkedPage.PLAYER.ownership();
    private static final Ownership ZIP_OWNERSHIP = Ownership.provenBy(SiteOutput::isOwnZip);

    /** A file with a hash in its name and other content can only be a damaged copy. */
    private static final Ownership NAMED_BY_CONTENT =
            Ownership.provenBy(file -> FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS));

    private enum OutputForm {
        FOLDER,
        PAGE,
        ZIP
    }

    private final Path out;
    private final String address;
    private final OutputForm form;

    /** Throws at once if something of the user's is in the way, so that nothing is baked in vain. */
    SiteOutput(WebRequest request) throws IOException {
        out = RealPaths.reachable(request.out());
        address = request.address();
        String name = FileNames.of(out).toLowerCase(Locale.ROOT);
        form = name.endsWith(".html") || name.endsWith(".htm")
                ? OutputForm.PAGE
                : name.endsWith(".zip") ? OutputForm.ZIP : OutputForm.FOLDER;
        if (form == OutputForm.FOLDER) {
            for (Path folder : List.of(out, out.resolve(SiteFileNames.FOLDER))) {
                if (!Files.isDirectory(folder)) {
                    SafeFiles.requireReplaceable(folder, Ownership.NEW_FILE);
                }
            }
            SafeFiles.requireReplaceable(out.resolve(SiteFileNames.PAGE), PAGE_OWNERSHIP);
        } else {
            SafeFiles.requireReplaceable(out, form == OutputForm.ZIP ? ZIP_OWNERSHIP : PAGE_OWNERSHIP);
        }
    }

    /** Returns the size of the output. */
    long write(AssembledSite site) throws IOException {
        var page = new PlayerPage(site, address);
        return switch (form) {
            case FOLDER -> writeFolder(page);
            case PAGE -> writeIfChanged(out, PAGE_OWNERSHIP, page::writeWhole);
            case ZIP -> writeIfChanged(out, ZIP_OWNERSHIP, stream -> writeZip(page, stream));
        };
    }

    /** The page is written after its files and before the old ones are deleted, so it never names a missing file. */
    private long writeFolder(PlayerPage page) throws IOException {
        long bytes = 0;
        Set<String> names = new HashSet<>();
        for (SiteFile file : page.linkedFiles()) {
            bytes += writeIfChanged(out.resolve(file.name()), NAMED_BY_CONTENT, file.content());
            names.add(file.name());
        }
        bytes += writeIfChanged(out.resolve(SiteFileNames.PAGE), PAGE_OWNERSHIP, page::writeLinked);
        SiteFileNames.deleteStale(out, names);
        return bytes;
    }

    private static void writeZip(PlayerPage page, OutputStream stream) throws IOException {
        try (var zip = new ZipOutputStream(stream)) {
            zip.setComment(ZIP_COMMENT);
            startEntry(zip, SiteFileNames.PAGE);
            page.writeLinked(zip);
            for (SiteFile file : page.linkedFiles()) {
                startEntry(zip, file.name());
                file.content().writeTo(zip);
            }
        }
    }

    private static void startEntry(ZipOutputStream zip, String name) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(ZIP_TIME);
        zip.putNextEntry(entry);
    }

    /** A zip to which the user has added a file, or whose page was edited, is the user's. */
    private static boolean isOwnZip(Path file) throws IOException {
        if (!FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        } else if (Files.size(file) == 0) {
            return true;
        }
        try (var zip = new ZipFile(file.toFile())) {
            ZipEntry page = zip.getEntry(SiteFileNames.PAGE);
            return ZIP_COMMENT.equals(zip.getComment())
                    && page != null
                    && zip.stream()
                            .map(ZipEntry::getName)
                            .allMatch(name -> name.equals(SiteFileNames.PAGE) || SiteFileNames.matches(name))
                    && MarkedPage.PLAYER.isUnedited(zip.getInputStream(page));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            return isCutShort(file);
        }
    }

    /** A zip that has lost its directory is known by its first entry. */
    private static boolean isCutShort(Path file) throws IOException {
        try (var zip = new ZipInputStream(Files.newInputStream(file))) {
            ZipEntry first = zip.getNextEntry();
            return first != null && first.getName().equals(SiteFileNames.PAGE) && ZIP_TIME.equals(first.getTimeLocal());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            return false;
        }
    }

    private static long writeIfChanged(Path file, Ownership ownership, SafeFiles.ContentWriter content)
            throws IOException {
        if (!FileKinds.isFile(file) || !Sha256.of(file).equals(sha256(content))) {
            SafeFiles.write(file, ownership, content);
        }
        return Files.size(file);
    }

    private static String sha256(SafeFiles.ContentWriter content) throws IOException {
        MessageDigest digest = Sha256.newDigest();
        content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return Sha256.toHex(digest);
    }
}
