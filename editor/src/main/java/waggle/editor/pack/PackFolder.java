package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.editor.operation.AssetPaths;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.SafeFiles;
import waggle.tooling.pack.format.LevelFileList;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/** A pack's source folder. Every change rereads pack.json first, so that external changes are kept. */
public record PackFolder(Path path) {
    /** Removed levels are moved here. Globs skip hidden folders. */
    static final String REMOVED_FOLDER = ".removed";

    ParseResult<PackInfo> read() {
        return PackFile.read(path);
    }

    /** The levels' paths within the folder, in playing order. */
    List<String> sources() {
        return read().value()
                .map(info -> LevelFileList.find(path, info.levels(), SourceLocation.START)
                        .sources())
                .orElse(List.of());
    }

    Path file(String source) {
        return path.resolve(source);
    }

    String sourceOf(Path file) {
        return AssetPaths.relative(path, file);
    }

    /** A file for a new level, in the folder of the pack's last level. */
    Path unusedFile(String name) {
        List<String> sources = sources();
        return unusedFileIn(
                sources.isEmpty() ? path.resolve("levels") : AssetPaths.folderOf(file(sources.get(sources.size() - 1))),
                name);
    }

    static Path unusedFileIn(Path folder, String name) {
        return FolderEntries.unusedFile(folder, FileNameSlugs.slug(name, "level"), ".json");
    }

    /** Writes pack.json, unless it already gives this order. */
    void saveOrder(List<String> sources) throws IOException {
        PackInfo info = info();
        LevelFileList found = LevelFileList.find(path, info.levels(), SourceLocation.START);
        if (!found.sources().equals(sources) || Problem.anyError(found.problems())) {
            PackFile.save(info.withLevelOrder(sources), path);
        }
    }

    /** The place of a level in the playing order. */
    int indexOf(String source) throws IOException {
        info();
        int index = sources().indexOf(source);
        if (index < 0) {
            throw new IOException(source + " is no longer in the pack");
        }
        return index;
    }

    /** The playing order without this level. */
    List<String> orderWithout(String source) {
        return sources().stream().filter(other -> !other.equals(source)).toList();
    }

    /** The playing order with this level at {@code index}, or at the end if the list is shorter. */
    List<String> orderWith(String source, int index) {
        List<String> order = new ArrayList<>(orderWithout(source));
        order.add(Math.min(index, order.size()), source);
        return order;
    }

    /** Moves a file without overwriting another, and saves the order. If saving fails, the file is moved back. */
    void move(Path from, Path to, List<String> order) throws IOException {
        info();
        if (Files.notExists(from)) {
            throw new IOException(sourceOf(from) + " is gone");
        } else if (Files.exists(to)) {
            throw new IOException("another file is now at " + sourceOf(to));
        }
        Files.createDirectories(AssetPaths.folderOf(to));
        SafeFiles.move(from, to);
        try {
            saveOrder(order);
        } catch (IOException e) {
            SafeFiles.move(to, from);
            throw e;
        }
    }

    PackInfo info() throws IOException {
        ParseResult<PackInfo> parsed = read();
        return parsed.value()
                .orElseThrow(() -> new IOException(parsed.errors().get(0).toString()));
    }
}
