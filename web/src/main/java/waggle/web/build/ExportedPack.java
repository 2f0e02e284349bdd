package waggle.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileNames;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLevel;

/**
 * One pack to export. A level by itself is exported as a pack of one.
 *
 * @param cover the cover's file, if the pack has one
 * @param coverVersion changes whenever the cover does
 */
record ExportedPack(
        String id,
        String title,
        String author,
        String description,
        boolean allLevelsOpen,
        @Nullable Path cover,
        String coverVersion,
        List<SourceLevel> levels) {

    /** {@code namePrefix} goes before each level's source among the rebuilt files. */
    static ExportedPack of(BuiltPack pack, String namePrefix) {
        Manifest manifest = pack.manifest();
        // A level names its assets by their hashes. In a pack that another tool made, those names may not change.
        String otherAssets = Sha256.of(manifest.files().entrySet().stream()
                .filter(file -> !file.getKey().contains(file.getValue().sha256().substring(0, Manifest.HASH_DIGITS)))
                .map(file -> file.getKey() + file.getValue().sha256())
                .collect(Collectors.joining())
                .getBytes(UTF_8));
        List<SourceLevel> levels = new ArrayList<>();
        for (PackLevel level : pack.levels()) {
            String version = manifest.levels().get(levels.size()) + otherAssets;
            levels.add(new SourceLevel(level.source(), namePrefix + level.source(), level.file(), version, null));
        }
        PackInfo info = pack.info();
        return new ExportedPack(
                info.id(),
                info.title(),
                info.author(),
                info.description(),
                info.allLevelsOpen(),
                pack.cover().orElse(null),
                info.cover() + otherAssets,
                levels);
    }

    /** No pack's id has a colon, so the level's progress is kept apart from any pack's. */
    static ExportedPack of(Level level, Path file, String version) {
        String source = FileNames.toNfc(FileNames.of(file));
        var only = new SourceLevel(source, source, file, version, level);
        return new ExportedPack(
                "level:" + source, only.titleOf(level), level.author(), level.hint(), true, null, "", List.of(only));
    }
}
