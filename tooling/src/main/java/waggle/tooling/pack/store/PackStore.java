package waggle.tooling.pack.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.PortableNames;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.WaggleHome;
import waggle.tooling.media.AssetType;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackVerifier;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;

/** The installed packs: one file for each id, so that installing or updating one is a single rename. */
public final class PackStore {
    private final Path home;
    private final Path folder;
    private final OriginFiles origins;

    /** A pack in the store, to be opened by {@link Pack#open}. */
    public record Installed(Path file, PackInfo info, String fingerprint) {}

    /** A file in the store that does not open. It can be uninstalled by this id. */
    public record Broken(Path file, String id, ProblemCode code, String cause) {
        Broken(Path file, String id, Problem problem) {
            this(file, id, problem.code(), problem.message());
        }
    }

    /** What the store holds, by id. */
    public record Contents(List<Installed> packs, List<Broken> broken) {}

    public PackStore(Path home) {
        this.home = home;
        folder = home.resolve("packs");
        origins = new OriginFiles(home);
    }

    /** The user's folder that the store lies in. */
    public Path home() {
        return home;
    }

    /** The store in the user's {@link WaggleHome}. */
    public static PackStore ofUser() {
        return new PackStore(WaggleHome.path());
    }

    /**
     * Verifies a built pack, and then stores it in place of any other version.
     *
     * @throws PackException if the pack is invalid, in which case nothing has been written
     */
    public Installed install(Path file) throws IOException {
        return install(file, Instant.now(), null, () -> true);
    }

    /**
     * Like {@link #install(Path)}, but for an install that the user may have asked for long ago.
     *
     * @param asked when the user asked for it. The install is refused if a later request to install or uninstall the
     *     pack has been carried out
     * @param origin where a downloaded pack came from
     * @param stillWanted called just before the pack is replaced, while nothing else can change the store
     */
    public Installed install(Path file, Instant asked, @Nullable PackOrigin origin, BooleanSupplier stillWanted)
            throws IOException {
        if (Pack.isSource(file)) {
            throw new PackException(
                    ProblemCode.PACK_NOT_BUILT,
                    file,
                    "not a built pack. Build it with 'waggle pack', and install the .beepack");
        }
        try (BuiltPack pack = BuiltPack.openVerified(file);
                var changes = new PackChangeLog(home)) {
            String id = pack.info().id();
            Installed installed = new Installed(fileOf(id), pack.info(), pack.fingerprint());
            Optional<Path> old = find(id);
            Optional<Installed> replaced = old.flatMap(PackStore::read);
            if (old.isPresent() && !Files.exists(installed.file())) {
                // The old version's file name is spelled differently, so it would otherwise be listed beside its
                // update.
                SafeFiles.move(old.get(), installed.file());
            }
            SafeFiles.write(installed.file(), Ownership.inOwnFolder(home), out -> {
                copy(pack, out);
                // The lock is taken after the slow copy and held over the rename, so an uninstall never waits long.
                changes.lock();
                if (changes.changedAfter(id, asked) || !stillWanted.getAsBoolean()) {
                    throw new PackException(
                            ProblemCode.INSTALL_SUPERSEDED,
                            file,
                            id + " was removed or installed again after this install began, and is left as it is");
                }
                if (origin != null) {
                    origins.save(installed, origin);
                }
            });
            changes.add(id, asked);
            if (origin == null) {
                origins.delete(installed.fingerprint());
            }
            if (old.isPresent() && !replaced.map(Installed::fingerprint).equals(Optional.of(installed.fingerprint()))) {
                forgetOrigin(replaced);
            }
            return installed;
        }
    }

    /**
     * Returns whether there was such a pack. Either way, a download of it that is under way will not be installed. The
     * player's progress is kept.
     */
    public boolean uninstall(String id) throws IOException {
        try (var changes = new PackChangeLog(home)) {
            changes.lock();
            Optional<Path> file = find(id);
            Optional<Installed> pack = file.flatMap(PackStore::read);
            boolean removed = file.isPresent() && SafeFiles.delete(file.get(), Ownership.NAMED_BY_USER);
            changes.add(id, Instant.now());
            if (removed) {
                forgetOrigin(pack);
            }
            return removed;
        }
    }

    /** The pack with this id, in any letter case, unless it is broken. */
    public Optional<Installed> installed(String id) throws IOException {
        return find(id).flatMap(PackStore::read);
    }

    /** Empty for a pack that was installed from a file. */
    public Optional<PackOrigin> originOf(Installed pack) {
        return origins.of(pack.fingerprint());
    }

    /** The origin of the pack with this id, even if it is broken. Empty if there is no such pack. */
    public Optional<PackOrigin> originOf(String id) throws IOException {
        Optional<Path> file = find(id);
        Optional<Installed> pack = file.flatMap(PackStore::read);
        return file.isPresent() && pack.isEmpty() ? origins.ofBroken(id, list()) : pack.flatMap(this::originOf);
    }

    /** Whether every entry is as it was installed. {@link #list} reads only the manifest. */
    public boolean isIntact(Installed installed) {
        try (BuiltPack pack = BuiltPack.open(installed.file())) {
            for (Map.Entry<String, Manifest.FileChecksum> file :
                    pack.manifest().files().entrySet()) {
                if (!PackVerifier.copy(pack.entry(file.getKey()), file.getValue(), OutputStream.nullOutputStream())) {
                    return false;
                }
            }
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }

    /** {@code removed} is empty for a pack that was broken. */
    private void forgetOrigin(Optional<Installed> removed) {
        if (removed.isPresent()) {
            origins.delete(removed.get().fingerprint());
        } else {
            origins.deleteUnused(list());
        }
    }

    private static Optional<Installed> read(Path file) {
        try (BuiltPack pack = BuiltPack.open(file)) {
            return Optional.of(new Installed(file, pack.info(), pack.fingerprint()));
        } catch (PackException broken) {
            return Optional.empty();
        }
    }

    private Optional<Path> find(String id) throws IOException {
        for (Path file : files()) {
            if (idOf(file).equalsIgnoreCase(FileNames.toNfc(id))) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    public Contents list() {
        List<Installed> packs = new ArrayList<>();
        List<Broken> broken = new ArrayList<>();
        try {
            for (Path file : files()) {
                try (BuiltPack pack = BuiltPack.open(file)) {
                    packs.add(new Installed(file, pack.info(), pack.fingerprint()));
                } catch (PackException e) {
                    broken.add(new Broken(file, idOf(file), e.problems().get(0)));
                }
            }
        } catch (IOException e) {
            broken.add(new Broken(folder, "", BuiltPack.readFailure(folder.toString(), e)));
        }
        return new Contents(packs, broken);
    }

    /** Hashes each entry again as it is copied, so that what is stored is what was verified. */
    private static void copy(BuiltPack pack, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(Manifest.NAME));
            byte[] manifest = Files.readAllBytes(pack.root().resolve(Manifest.NAME));
            zip.write(manifest);
            boolean same = Manifest.fingerprintOf(manifest).equals(pack.fingerprint());
            for (Map.Entry<String, Manifest.FileChecksum> file :
                    pack.manifest().files().entrySet()) {
                String name = file.getKey();
                boolean text = name.startsWith(Manifest.LEVELS) || AssetType.of(pack.entry(name)) == AssetType.SVG;
                zip.setLevel(text ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
                zip.putNextEntry(new ZipEntry(name));
                same &= PackVerifier.copy(pack.entry(name), file.getValue(), zip);
            }
            if (!same) {
                throw new PackException(
                        ProblemCode.FILE_CHANGED, pack.location(), "it changed while it was being installed");
            }
        }
    }

    /** The name is in lower case, because some file systems cannot tell apart two ids that differ only in case. */
    private Path fileOf(String id) {
        return folder.resolve(PortableNames.of(id.toLowerCase(Locale.ROOT) + PackInfo.EXTENSION));
    }

    private static String idOf(Path file) {
        String name = FileNames.toNfc(file.getFileName().toString());
        // This removes the underscore that is put before a name that Windows reserves. No id starts with an underscore.
        return name.substring(name.startsWith("_") ? 1 : 0, name.length() - PackInfo.EXTENSION.length());
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.exists(folder)) {
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, "[!.]*" + PackInfo.EXTENSION)) {
                stream.forEach(files::add);
            }
        }
        Collections.sort(files);
        return files;
    }
}
