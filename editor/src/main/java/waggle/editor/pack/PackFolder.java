package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import waggle.editor.file.FileNameSlugs;
import waggle.editor.operation.AssetPaths;
import waggle.levels.format.JsonText;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.RetryingFiles;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.pack.LevelFileList;
import waggle.levels.pack.PackFile;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackScaffold;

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

    /** A file for a new level, in the folder of the last one. */
    Path unusedFile(String name) {
        List<String> sources = sources();
        return unusedFileIn(
                sources.isEmpty() ? path.resolve("levels") : AssetPaths.folderOf(file(sources.get(sources.size() - 1))),
                name);
    }

    static Path unusedFileIn(Path folder, String name) {
        return FileNameSlugs.unusedFile(folder, FileNameSlugs.slug(name, "level"), ".json");
    }

    /** Points a new level at the pack's schema, where there is one, so that text editors complete it. */
    static Level withSchema(Level level, Path file) {
        if (!level.extras().json().isEmpty() || !Files.exists(file.resolveSibling(PackScaffold.LEVEL_SCHEMA))) {
            return level;
        }
        RecordDescriptor descriptor = level.descriptor();
        Object[] values = IntStream.range(0, descriptor.fields().size())
                .mapToObj(index -> descriptor.get(level, index))
                .toArray();
        return (Level) descriptor.create(
                values, new JsonExtras(Map.of("$schema", JsonText.string(PackScaffold.LEVEL_SCHEMA))));
    }

    /** Writes pack.json only if it does not give this order already. */
    void saveOrder(List<String> sources) throws IOException {
        PackInfo info = info();
        LevelFileList found = LevelFileList.find(path, info.levels(), SourceLocation.START);
        if (!found.sources().equals(sources) || Problem.anyError(found.problems())) {
            PackFile.save(info.withLevelOrder(sources), path);
        }
    }

    void saveDetails(Map<String, String> details) throws IOException {
        PackFile.save(JsonRecord.with(info(), details), path);
    }

    /** Returns where the level's file went. */
    Path remove(String source) throws IOException {
        List<String> remaining =
                sources().stream().filter(other -> !other.equals(source)).toList();
        Path removedFolder = Files.createDirectories(path.resolve(REMOVED_FOLDER));
        Path movedFile = RetryingFiles.move(
                file(source), FileNameSlugs.unusedFile(removedFolder, FileNameSlugs.stem(file(source)), ".json"));
        saveOrder(remaining);
        return movedFile;
    }

    void move(String source, Path target) throws IOException {
        List<String> renamed = sources().stream()
                .map(other -> other.equals(source) ? sourceOf(target) : other)
                .toList();
        RetryingFiles.move(file(source), target);
        saveOrder(renamed);
    }

    private PackInfo info() throws IOException {
        ParseResult<PackInfo> parsed = read();
        return parsed.value()
                .orElseThrow(() -> new IOException(parsed.errors().get(0).toString()));
    }
}
