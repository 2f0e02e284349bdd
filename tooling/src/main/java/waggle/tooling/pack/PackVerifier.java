package waggle.tooling.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.io.FileFinder;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.Glob;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.asset.AssetReference;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetType;
import waggle.tooling.pack.format.Manifest;

/** Reads a built pack from end to end. No entry is read further than the size that the manifest allows it. */
public final class PackVerifier {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Bounds the memory that a pack of many invalid levels can take. */
    private static final int MAX_PROBLEMS = 100_000;

    private final BuiltPack pack;
    private final Map<String, Manifest.FileChecksum> files;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Boolean> intact = new HashMap<>();
    private boolean withWarnings;

    PackVerifier(BuiltPack pack) {
        this.pack = pack;
        files = pack.manifest().files();
    }

    List<Problem> errorsAndWarnings() {
        withWarnings = true;
        return errors();
    }

    List<Problem> errors() {
        for (String name : files.keySet()) {
            if (problems.size() > MAX_PROBLEMS) {
                withWarnings = false;
                if (Problem.anyError(problems)) {
                    return problems;
                }
                problems.subList(MAX_PROBLEMS, problems.size()).clear();
            }

            try {
                check(name);
            } catch (NoSuchFileException e) {
                error(ProblemCode.ENTRY_MISSING, name, "the entry " + name + " is missing");
            } catch (AssetException e) {
                error(e.code(), name, name + " " + e.reason());
            } catch (IOException | RuntimeException e) {
                problems.add(BuiltPack.readFailure(pack.nameOf(name), e));
            }
        }
        checkForUnlistedEntries();
        if (!pack.manifestIsUnchanged()) {
            error(
                    ProblemCode.MANIFEST_CHANGED,
                    Manifest.NAME,
                    "the manifest was changed after the pack was built: its fingerprint is wrong");
        }
        return problems;
    }

    private void check(String name) throws IOException {
        Path file = pack.entry(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
            error(ProblemCode.ENTRY_MISSING, name, "the entry " + name + " is not a file");
        } else if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new NoSuchFileException(name);
        } else if (!isIntact(name)) {
            error(
                    ProblemCode.ENTRY_CHANGED,
                    name,
                    "the entry " + name + " was changed after the pack was built: its size or SHA-256 is wrong");
        } else if (name.startsWith(Manifest.ASSETS)) {
            AssetCheck.safe(file);
            if (withWarnings) {
                AssetCheck.usable(file);
            }
        } else {
            checkLevel(name, file);
        }
    }

    /** Copies an entry, and returns whether its size and hash match the manifest. */
    public static boolean copy(Path file, Manifest.FileChecksum checksum, OutputStream out) throws IOException {
        MessageDigest digest = Sha256.newDigest();
        byte[] buffer = new byte[(int) Math.min(BUFFER_BYTES, checksum.size() + 1)];
        long size = 0;
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            for (int count = 0; count >= 0 && size <= checksum.size(); count = in.read(buffer)) {
                out.write(buffer, 0, count);
                size += count;
            }
        }
        return size == checksum.size() && Sha256.toHex(digest).equals(checksum.sha256());
    }

    private void checkLevel(String name, Path file) throws IOException {
        ParseResult<Level> parsed;
        try (InputStream in = Files.newInputStream(file)) {
            parsed = LevelReader.read(RecordReader.readLimited(in), pack.nameOf(name));
        }
        problems.addAll(withWarnings ? PackedLevelChecks.of(parsed) : parsed.errors());
        Level level = parsed.draft();
        for (AssetReference reference :
                level == null ? List.<AssetReference>of() : AssetReference.in(level, parsed.sourceMap())) {
            try {

                String asset = AssetFolder.join(name, reference.path());
                if (!asset.startsWith(Manifest.ASSETS) || !files.containsKey(asset)) {
                    problems.add(reference.problem(
                            ProblemCode.ASSET_NOT_IN_PACK, parsed.file(), "is not among the pack's assets"));
                } else {
                    checkUse(reference, asset, parsed.file());
                }
            } catch (AssetException e) {
                problems.add(reference.problem(e.code(), parsed.file(), e.reason()));
            }
        }
    }

    private void checkUse(AssetReference reference, String asset, String levelFile) throws AssetException {
        AssetType type;
        try {
            Path file = pack.entry(asset);
            if (!isIntact(asset)) {
                return;
            }
            if (withWarnings) {
                problems.addAll(reference.problems(AssetCheck.usable(file), levelFile));
                return;
            }
            type = AssetType.of(file);
        } catch (IOException e) {
            // This error is reported only once, when the asset's own entry is checked.
            return;
        }
        reference.checkType(type);
    }

    private boolean isIntact(String name) throws IOException {
        Boolean known = intact.get(name);
        if (known == null) {
            Path file = pack.entry(name);
            known = FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)
                    && copy(file, Objects.requireNonNull(files.get(name)), OutputStream.nullOutputStream());
            intact.put(name, known);
        }
        return known;
    }

    private void checkForUnlistedEntries() {
        FileFinder.Matches found = FileFinder.find(pack.root(), List.of(Glob.parse("**")), Integer.MAX_VALUE);
        for (String file : found.files()) {
            if (!file.equals(Manifest.NAME) && !files.containsKey(FileNames.toNfc(file))) {
                error(
                        ProblemCode.ENTRY_UNLISTED,
                        file,
                        "the entry " + file + " was added after the pack was built: the manifest does not list it");
            }
        }
        found.unreadable().forEach((file, cause) -> problems.add(BuiltPack.readFailure(pack.nameOf(file), cause)));
    }

    private void error(ProblemCode code, String entry, String message) {
        problems.add(Problem.error(code, pack.nameOf(entry), message));
    }
}
