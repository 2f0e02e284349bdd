package waggle.tooling.pack.build;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import waggle.levels.io.FileNames;
import waggle.levels.io.RealPaths;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.format.Manifest;

/**
 * Writes a pack's entries as a folder. Entry names contain their content hash and the manifest is written last, so a
 * reader sees either the old pack or the new one. Stale entries are deleted afterwards.
 */
final class FolderWriter {

    private final SourceTasks sources;
    private final Path root;
    private final Task<String> writeLevel;
    private final Task<String> writeAsset;
    private final Task<String> deleteStaleEntries;

    FolderWriter(Engine engine, SourceTasks sources, Path root) {
        this.sources = sources;
        this.root = root;
        writeLevel = engine.task("unzipped level", (context, target) -> write(context, sources.level, target));
        writeAsset = engine.task("unzipped asset", (context, target) -> write(context, sources.asset, target));
        // This is a probe, which runs in every build, because a killed build can leave entries that the cache does not
        // know.
        deleteStaleEntries = engine.probe("sweep", Codec.TEXT, this::deleteStaleEntries);
    }

    void write(Context context, String folder, Collection<PackEntry> entries, PackEntry manifest) throws IOException {
        if (root.startsWith(RealPaths.of(context.outputPath(folder)))) {
            throw new FileSystemException(root.toString(), null, "the unzipped pack would be written over its source");
        }
        PackOwnership.requireReplaceableManifest(context, folder + "/" + manifest.name);
        List<String> levels = new ArrayList<>();
        List<String> assets = new ArrayList<>();
        for (PackEntry entry : entries) {
            if (entry.name.startsWith(Manifest.LEVELS)) {
                levels.add(folder + "/" + entry.source);
            } else {
                assets.add(folder + "/" + FileNames.toNfc(entry.source));
            }
        }
        context.runAll(writeAsset, assets);
        context.runAll(writeLevel, levels);
        context.write(folder + "/" + manifest.name, manifest.content());
        context.run(deleteStaleEntries, folder);
    }

    /** Writes one entry. {@code target} is the pack's folder, a slash, and the task's argument. */
    private String write(Context context, Task<SourceResult> task, String target) throws IOException {
        int afterFolder = target.indexOf('/') + 1;
        PackEntry entry = context.run(task, target.substring(afterFolder)).entry();
        String output = target.substring(0, afterFolder) + entry.name;
        if (entry.isStreamed()) {
            context.write(output, channel -> {
                EntryStream out = new EntryStream(root, channel, written -> {});
                out.copy(entry);
                out.flush();
            });
        } else {
            context.write(output, entry.content());
        }
        return entry.name;
    }

    private String deleteStaleEntries(Context context, String folder) throws IOException {
        Map<String, PackEntry> current = sources.contents(context).files();
        for (String subfolder : List.of(Manifest.LEVELS, Manifest.ASSETS)) {
            HashedFiles.deleteStale(
                    context.outputPath(folder + "/" + subfolder), name -> !current.containsKey(subfolder + "/" + name));
        }
        return "";
    }
}
