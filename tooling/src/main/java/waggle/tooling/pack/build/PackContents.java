package waggle.tooling.pack.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.io.FileNames;
import waggle.levels.model.JsonRecord;
import waggle.tooling.pack.format.LevelFileList;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackInfo;

/**
 * A pack's entries and problems.
 *
 * @param info null if pack.json could not be read; its cover is an entry's name
 * @param levels each level's entry, in playing order
 * @param files every entry once, by name
 */
record PackContents(
        @Nullable PackInfo info, List<PackEntry> levels, Map<String, PackEntry> files, List<Problem> problems) {
    static PackContents of(
            PackFileResult packFile, SourceResult cover, LevelFileList list, List<SourceResult> levelResults) {
        List<Problem> problems = new ArrayList<>(packFile.problems());
        problems.addAll(cover.problems());
        problems.addAll(list.problems());
        List<PackEntry> levels = new ArrayList<>();
        Map<String, PackEntry> files = new LinkedHashMap<>();
        for (SourceResult level : levelResults) {
            problems.addAll(level.problems());
            if (!level.entries().isEmpty()) {
                levels.add(level.entry());
            }
            for (PackEntry entry : level.entries()) {
                files.putIfAbsent(entry.name, entry);
            }
        }
        PackInfo info = packFile.info();
        if (info != null && !cover.entries().isEmpty()) {
            files.putIfAbsent(cover.entry().name, cover.entry());
            info = info.with("cover", cover.entry().name);
        } else if (info != null) {
            info = JsonRecord.with(info, "cover", null);
        }
        return new PackContents(info, levels, files, problems);
    }

    PackEntry manifest(PackInfo source) {
        List<String> names = new ArrayList<>(levels.size());
        List<String> sources = new ArrayList<>(levels.size());
        for (PackEntry level : levels) {
            names.add(level.name);
            sources.add(FileNames.toNfc(level.source));
        }
        Map<String, Manifest.FileChecksum> sums = new LinkedHashMap<>(files.size() * 2);
        for (PackEntry entry : files.values()) {
            sums.put(entry.name, new Manifest.FileChecksum(entry.sha256, entry.size));
        }
        return PackEntry.uncompressed(Manifest.NAME, new Manifest(source, names, sources, sums).toBytes());
    }

    long unpackedBytes() {
        long bytes = 0;
        for (PackEntry entry : files.values()) {
            bytes += entry.size;
        }
        return bytes;
    }
}
