package waggle.tooling.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import waggle.levels.format.JsonSchema;
import waggle.levels.format.JsonText;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordWriter;
import waggle.levels.format.SchemaReference;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.RealPaths;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.JsonExtras;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/** Makes a pack folder with one level that has a proof. It never overwrites a file. */
public final class PackScaffold {
    public static final String CACHE_FOLDER = ".waggle-cache";
    public static final String OUTPUT_FOLDER = "dist";

    /** The schema for a level in the pack's {@code levels} folder, as the value of its {@code $schema}. */
    public static final String LEVEL_SCHEMA = "../schemas/level.schema.json";

    private static final String PACK_SCHEMA = "schemas/pack.schema.json";
    private static final String FIRST_LEVEL = "levels/01-first-flight.json";

    private PackScaffold() {}

    /** Creates the pack, and returns the file of its level. The pack's name and id come from the folder's name. */
    public static Path create(Path path) throws IOException {
        Path folder = newPackFolder(path);
        Path level = folder.resolve(FIRST_LEVEL);
        try (InputStream in = Objects.requireNonNull(PackScaffold.class.getResourceAsStream("first-level.json"))) {
            writeIfAbsent(level, new String(in.readAllBytes(), UTF_8));
        }
        createWithoutLevels(folder, defaultInfo(folder));
        return level;
    }

    /** As {@link #create}, for a pack that gets its first level from elsewhere. */
    public static void createEmpty(Path path) throws IOException {
        Path folder = newPackFolder(path);
        Files.createDirectories(folder.resolve("levels"));
        createWithoutLevels(folder, defaultInfo(folder));
    }

    private static Path newPackFolder(Path path) throws IOException {
        Path folder = RealPaths.reachable(path);
        if (Files.exists(folder.resolve(PackFile.NAME), LinkOption.NOFOLLOW_LINKS)) {
            throw new PackException(ProblemCode.PACK_ALREADY_EXISTS, path, "this folder is a pack already");
        }
        return folder;
    }

    static void createWithoutLevels(Path folder, PackInfo info) throws IOException {
        writeIfAbsent(folder.resolve("levels").resolve(LEVEL_SCHEMA).normalize(), JsonSchema.level());
        writeIfAbsent(folder.resolve(PACK_SCHEMA), PackFile.schema());
        ignoreInGit(folder.resolve(".gitignore"));
        RecordWriter.save(info, folder.resolve(PackFile.NAME), Ownership.NEW_FILE);
    }

    static PackInfo defaultInfo(Path folder) {
        Path folderName = folder.toAbsolutePath().normalize().getFileName();
        String name = folderName == null ? "" : FileNames.toNfc(folderName.toString());
        JsonExtras extras = new JsonExtras(
                Map.of(SchemaReference.KEY, JsonText.string(PACK_SCHEMA)),
                Set.of("name", "author", "description", "license"));
        return new PackInfo(
                FileNameSlugs.packId(name),
                name,
                "1.0.0",
                "",
                "",
                "",
                null,
                false,
                List.of("levels/**/*.json"),
                extras);
    }

    private static void ignoreInGit(Path file) throws IOException {
        String old = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        StringBuilder added = new StringBuilder(old.isEmpty() || old.endsWith("\n") ? "" : "\n");
        for (String line : List.of(CACHE_FOLDER + "/", OUTPUT_FOLDER + "/")) {
            if (old.lines().noneMatch(line::equals)) {
                added.append(line).append('\n');
            }
        }
        try (OutputStream out = SafeFiles.append(file)) {
            out.write(added.toString().getBytes(UTF_8));
        }
    }

    private static void writeIfAbsent(Path file, String text) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            SafeFiles.write(file, Ownership.NEW_FILE, text);
        }
    }
}
