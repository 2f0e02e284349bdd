package waggle.tooling.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.RecordWriter;
import waggle.levels.format.SchemaReference;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FileNames;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.media.AssetException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/** Copies a level into a new pack folder, with its assets, its author's credit and its pack's licence. */
public final class LevelRemix {
    private LevelRemix() {}

    /**
     * Makes the folder under {@code parent}, beside any earlier remix, and returns the copy of the level.
     *
     * @param file what the level's assets are relative to, if it has a file
     * @param pack the pack that it is played from, if any
     */
    public static Path create(Level level, @Nullable Path file, @Nullable PackInfo pack, Path parent)
            throws IOException {
        Optional<PackInfo> origin = Optional.ofNullable(pack)
                .or(() -> Optional.ofNullable(file)
                        .flatMap(AssetResolver::packFolderOf)
                        .flatMap(folder -> PackFile.read(folder).value()));
        String author = level.author().isBlank() ? origin.map(PackInfo::author).orElse("") : level.author();
        String slug = FileNameSlugs.slug(level.name(), "level");
        Path folder = FolderEntries.unusedFile(parent, slug + "-remix", "");
        Map<String, String> assets = file == null ? Map.of() : copyAssets(level, file, folder);
        Path copy = folder.resolve("levels").resolve(slug + ".json");
        Level credited = level.with("author", author).mapAssets(path -> assets.getOrDefault(path, path));
        RecordWriter.save(SchemaReference.with(credited, PackScaffold.LEVEL_SCHEMA), copy, Ownership.NEW_FILE);
        // The credit is also put in the description, so that it stays when the remixer changes the author's name.
        String credit = "A remix of “" + level.name() + "”" + (author.isBlank() ? "" : " by " + author)
                + origin.map(info -> ", from " + info.title()).orElse("") + ".";
        PackScaffold.createWithoutLevels(
                folder,
                PackScaffold.defaultInfo(folder)
                        .with("name", level.name() + " remix")
                        .with("description", credit)
                        .with("license", origin.map(PackInfo::license).orElse("")));
        return copy;
    }

    /** Copies the level's assets, and maps each original reference to the reference of its copy. */
    private static Map<String, String> copyAssets(Level level, Path levelFile, Path folder) throws IOException {
        Map<String, String> copies = new HashMap<>();
        for (String reference : level.assets()) {
            Path asset;
            try {
                asset = AssetResolver.resolve(levelFile, reference);
            } catch (AssetException unusable) {
                // The game played the level without this asset. The reference is kept, and the editor reports it.
                continue;
            }
            String subfolder = reference.equals(level.music()) ? "music" : "art";
            String stem = FileNames.stem(asset);
            Path copy = FolderEntries.unusedFile(
                    folder.resolve(subfolder), stem, FileNames.of(asset).substring(stem.length()));
            SafeFiles.copy(asset, copy, Ownership.NEW_FILE);
            copies.put(reference, "../" + subfolder + "/" + FileNames.of(copy));
        }
        return copies;
    }
}
