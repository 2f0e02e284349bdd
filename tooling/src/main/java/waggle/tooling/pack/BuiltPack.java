package waggle.tooling.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.DirectoryCache;
import waggle.tooling.pack.archive.PackZip;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.ManifestReader;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLevel;

/** A .beepack, or its entries as a folder. It still opens after being zipped again by hand, even inside a top folder. */
public final class BuiltPack implements Pack {
    private final Path location;
    private final @Nullable PackZip zip;
    private final Path root;
    private final ManifestReader.ParsedManifest parsed;
    private final List<PackLevel> levels = new ArrayList<>();
    private final DirectoryCache directoryCache = new DirectoryCache();

    private BuiltPack(Path location, @Nullable PackZip zip) throws IOException {
        this.location = location;
        this.zip = zip;
        root = zip == null ? location : zip.root();
        try (InputStream in = Files.newInputStream(root.resolve(Manifest.NAME))) {
            parsed = ManifestReader.read(in, nameOf(Manifest.NAME));
        }
        for (int i = 0; i < manifest().levels().size(); i++) {
            levels.add(new PackLevel(
                    manifest().sources().get(i), entry(manifest().levels().get(i))));
        }
    }

    /** Opens a pack, and reads only its manifest. */
    public static BuiltPack open(Path path) throws PackException {
        return open(path, false);
    }

    /**
     * Like {@link #open}, but for a pack that stays open for a long time. Its file can be replaced or deleted
     * meanwhile.
     */
    public static BuiltPack openCopy(Path path) throws PackException {
        return open(path, true);
    }

    private static BuiltPack open(Path path, boolean copy) throws PackException {
        PackZip zip = null;
        try {
            if (!Files.isDirectory(path)) {
                zip = copy ? PackZip.openCopy(path) : PackZip.open(path);
            }
            return new BuiltPack(path, zip);
        } catch (IOException | RuntimeException e) {
            // The JDK's zip reader throws unchecked exceptions for some damaged files.
            close(zip);
            throw e instanceof PackException packError ? packError : new PackException(readFailure(path.toString(), e));
        }
    }

    /** Verifies a copy, so what is read later is what was verified. */
    public static BuiltPack openVerified(Path path) throws PackException {
        BuiltPack pack = openCopy(path);
        List<Problem> errors = new PackVerifier(pack).errors();
        if (!errors.isEmpty()) {
            pack.close();
            throw new PackException(errors);
        }
        return pack;
    }

    /** Reads every entry, and returns all errors as well as the warnings about the levels' design. */
    public static List<Problem> check(Path path) {
        try (BuiltPack pack = open(path)) {
            return new PackVerifier(pack).errorsAndWarnings();
        } catch (PackException e) {
            return e.problems();
        }
    }

    @Override
    public Path location() {
        return location;
    }

    @Override
    public PackInfo info() {
        return manifest().info();
    }

    @Override
    public List<PackLevel> levels() {
        return Collections.unmodifiableList(levels);
    }

    @Override
    public Optional<Path> cover() {
        String cover = info().cover();
        try {
            return cover == null ? Optional.empty() : Optional.of(entry(cover));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public String fingerprint() {
        return parsed.fingerprint();
    }

    @Override
    public void close() {
        close(zip);
    }

    public Manifest manifest() {
        return parsed.manifest();
    }

    boolean manifestIsUnchanged() {
        return parsed.fingerprint().equals(parsed.statedFingerprint());
    }

    public Path root() {
        return root;
    }

    /** Returns an entry's file, whichever Unicode normal form its name has in the zip. */
    public Path entry(String name) throws IOException {
        int slash = name.indexOf('/');
        Path folder = root.resolve(name.substring(0, slash));
        Path listed = Files.isDirectory(folder) ? directoryCache.of(folder).get(name.substring(slash + 1)) : null;
        try {
            return listed != null ? listed : root.resolve(name);
        } catch (InvalidPathException e) {
            throw new NoSuchFileException(name);
        }
    }

    /** An entry's file name as used in problems. */
    String nameOf(String entry) {
        return location + (zip == null ? "/" : "!/") + entry;
    }

    public static Problem readFailure(String file, Exception error) {
        if (error instanceof IOException io && !(io instanceof ZipException)) {
            return Problem.unreadable(file, io);
        }
        String cause = error instanceof ZipException ? error.getMessage() : "not a valid zip file";
        return Problem.error(ProblemCode.ZIP_DAMAGED, file, "damaged: " + cause);
    }

    private static void close(@Nullable PackZip zip) {
        if (zip != null) {
            zip.close();
        }
    }
}
