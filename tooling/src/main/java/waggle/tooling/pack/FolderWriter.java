package waggle.tooling.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.levels.io.DirectoryCache;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.RetryingFiles;
import waggle.levels.io.Sha256;
import waggle.levels.pack.Manifest;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;

/**
 * Writes a pack's entries as a folder. Entry names contain their content hash and the manifest is written last, so a
 * reader sees either the old pack or the new one. Stale entries are deleted afterwards.
 */
final class FolderWriter {
    private static final Pattern FINGERPRINTED = Pattern.compile(".+\\.([0-9a-f]{16})\\.\\w+");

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
        // A probe, because a killed build can leave entries that are not in the cache.
        deleteStaleEntries = engine.probe("sweep", Codec.TEXT, this::deleteStaleEntries);
    }

    void write(Context context, String folder, Collection<PackEntry> entries, PackEntry manifest) throws IOException {
        if (root.startsWith(context.outputPath(folder))) {
            throw new FileSystemException(root.toString(), null, "the unzipped pack would be written over its source");
        }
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
            Path directory = context.outputPath(folder + "/" + subfolder);
            if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
                Map<String, Path> files = new DirectoryCache().of(directory);
                int remaining = files.size();
                for (Map.Entry<String, Path> file : files.entrySet()) {
                    if (!current.containsKey(subfolder + "/" + file.getKey()) && isWrittenByPacker(file.getValue())) {
                        RetryingFiles.delete(file.getValue());
                        remaining--;
                    }
                }
                if (remaining == 0) {
                    RetryingFiles.delete(directory);
                }
            }
        }
        return "";
    }

    /** Whether the file is a temporary file, or its name contains the hash of its content. */
    private static boolean isWrittenByPacker(Path file) throws IOException {
        Matcher name = FINGERPRINTED.matcher(file.getFileName().toString());
        if (!name.matches() || !FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return file.toString().endsWith(Context.DRAFT_ENDING);
        }
        MessageDigest digest = Sha256.newDigest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Sha256.toHex(digest).startsWith(name.group(1));
    }
}
