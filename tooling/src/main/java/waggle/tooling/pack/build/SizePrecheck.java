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
 * Refuses a pack whose file sizes exceed the limits, before any asset is hashed. It computes a lower bound, so it never
 * refuses a pack that fits. {@link PackTask} still checks the exact totals.
 */
final class SizePrecheck {
    private final Path root;
    private List<String> levels = List.of();
    private boolean checked;
    private @Nullable String excess;

    SizePrecheck(Path root) {
        this.root = root;
    }

    /** The refusal is an exception so that it is not cached, because it depends on files that the task has not read. */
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

    /** Checks the files' sizes, at most once in a build. */
    synchronized void check() {
        if (!checked) {
            excess = isFolderWithinLimits() ? null : excessOfUsedFiles().orElse(null);
            checked = true;
        }
        if (excess != null) {
            throw new PackTooLargeException(excess);
        }
    }

    /**
     * Whether the whole folder is within the limits. It nearly always is, and then there is no need to find out which
     * files the pack uses.
     */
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
        // Files with the same name and content share an entry, so files with the same name and size are counted once.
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

    /**
     * Returns a lower bound for an asset's packed size. An SVG counts as 0, because its line endings are rewritten, and
     * so does a file that cannot be used.
     */
    private static long leastPackedSize(AssetFolder folder, String asset) {
        try {
            Path file = folder.find(asset);
            return AssetType.of(file) == AssetType.SVG ? 0 : Files.size(file);
        } catch (IOException e) {
            return 0;
        }
    }
}
