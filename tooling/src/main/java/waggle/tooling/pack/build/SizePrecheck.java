package waggle.tooling.pack.build;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.LevelReader;
import waggle.levels.format.SourceMap;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.asset.AssetReference;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetType;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackLimits;

/**
 * Refuses a pack whose files' sizes put it over the limits, before its first asset is hashed. It counts the least that
 * the pack could have, so it never refuses one that fits, and {@link PackTask} still checks the exact totals.
 */
final class SizePrecheck {
    private final Path root;
    private List<String> levels = List.of();
    private boolean checked;
    private @Nullable String excess;

    SizePrecheck(Path root) {
        this.root = root;
    }

    /** Thrown so that nothing is cached: the refusal depends on files that the task has not read. */
    static final class PackTooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        PackTooLargeException(String excess) {
            super(excess, null, false, false);
        }
    }

    synchronized void setLevels(List<String> sources) {
        levels = sources;
        checked = false;
    }

    /** Forgets the answer of the last build. */
    synchronized void reset() {
        checked = false;
    }

    /** Looks at the files once in a build. */
    synchronized void check() {
        if (!checked) {
            excess = isFolderWithinLimits() ? null : excessOfUsedFiles().orElse(null);
            checked = true;
        }
        if (excess != null) {
            throw new PackTooLargeException(excess);
        }
    }

    /** If so, as nearly always, there is no need to find out which files are used. */
    private boolean isFolderWithinLimits() {
        var totals = new FolderTotals();
        try {
            Files.walkFileTree(root, totals);
        } catch (IOException e) {
            return false;
        }
        return totals.isWithinLimits();
    }

    private final class FolderTotals extends SimpleFileVisitor<Path> {
        private long files;
        private long bytes;

        boolean isWithinLimits() {
            return PackLimits.exceededLimit(files, bytes).isEmpty();
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skipped = !folder.equals(root)
                    && (FileNames.isIgnored(String.valueOf(folder.getFileName()))
                            || folder.equals(root.resolve(PackScaffold.OUTPUT_FOLDER)));
            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            files++;
            bytes += attributes.size();
            return isWithinLimits() ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
        }
    }

    private Optional<String> excessOfUsedFiles() {
        // Files with one name and one content share an entry, so those with one name and one size count once.
        Set<String> entries = new HashSet<>(List.of(Manifest.NAME));
        Set<String> assets = new HashSet<>();
        for (String level : levels) {
            entries.add(Manifest.LEVELS + "/" + PackEntry.stem(level));
            addAssetsOf(level, assets);
        }
        var folder = new AssetFolder(root);
        // The manifest is never empty.
        long bytes = 1;
        for (String asset : assets) {
            long size = leastPackedSize(folder, asset);
            bytes += entries.add(PackEntry.stem(asset) + "/" + size) ? size : 0;
        }
        return PackLimits.exceededLimit(entries.size(), bytes);
    }

    private void addAssetsOf(String source, Set<String> assets) {
        Level level = LevelReader.read(root.resolve(source)).draft();
        for (AssetReference reference :
                level == null ? List.<AssetReference>of() : AssetReference.in(level, SourceMap.NONE)) {
            try {
                assets.add(AssetFolder.join(source, reference.path()));
            } catch (AssetException outsideThePack) {
                // The level's own task reports it.
            }
        }
    }

    /** An SVG's line ends are rewritten, so its size says nothing certain. A file that cannot be used adds nothing. */
    private static long leastPackedSize(AssetFolder folder, String asset) {
        try {
            Path file = folder.find(asset);
            return AssetType.of(file) == AssetType.SVG ? 0 : Files.size(file);
        } catch (IOException e) {
            return 0;
        }
    }
}
