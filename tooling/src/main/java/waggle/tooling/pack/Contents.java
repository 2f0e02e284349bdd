package waggle.tooling.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.glob.Names;
import waggle.levels.json.Problem;
import waggle.levels.pack.LevelList;
import waggle.levels.pack.Manifest;
import waggle.levels.pack.PackInfo;

/**
 * All that goes into a pack, and all that is wrong with it.
 *
 * @param info null if pack.json could not be read
 * @param levels each level's entry, in playing order
 * @param files every entry once, by name
 */
record Contents(@Nullable PackInfo info, List<Entry> levels, Map<String, Entry> files, List<Problem> problems) {
    static Contents of(Details details, LevelList list, List<Packed> packed) {
        List<Problem> problems = new ArrayList<>(details.problems());
        problems.addAll(list.problems());
        List<Entry> levels = new ArrayList<>();
        Map<String, Entry> files = new LinkedHashMap<>();
        for (Packed level : packed) {
            problems.addAll(level.problems());
            if (!level.entries().isEmpty()) {
                levels.add(level.entry());
            }
            for (Entry entry : level.entries()) {
                files.putIfAbsent(entry.name, entry);
            }
        }
        return new Contents(details.info(), levels, files, problems);
    }

    Entry manifest(PackInfo source) {
        List<String> names = new ArrayList<>(levels.size());
        List<String> sources = new ArrayList<>(levels.size());
        for (Entry level : levels) {
            names.add(level.name);
            sources.add(Names.composed(level.source));
        }
        Map<String, Manifest.FileSum> sums = new LinkedHashMap<>(files.size() * 2);
        for (Entry entry : files.values()) {
            sums.put(entry.name, new Manifest.FileSum(entry.sha256, entry.size));
        }
        return Entry.plain(Manifest.NAME, new Manifest(source, names, sources, sums).toBytes());
    }

    long unpackedBytes() {
        long bytes = 0;
        for (Entry entry : files.values()) {
            bytes += entry.size;
        }
        return bytes;
    }
}
