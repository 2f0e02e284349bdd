package waggle.tooling.pack.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.format.JsonSchema;
import waggle.levels.format.ParseResult;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.Glob;
import waggle.levels.io.Ownership;
import waggle.levels.io.PortableNames;
import waggle.tooling.asset.AssetResolver;

/** Reads and writes pack.json. */
public final class PackFile {
    public static final String NAME = AssetResolver.PACK_FILE;

    /** The message for a folder with no pack.json. */
    public static final String MISSING_MESSAGE = "not a pack: it has no " + NAME + ". 'waggle new' makes one";

    private PackFile() {}

    /** Reads the pack.json of a folder. */
    public static ParseResult<PackInfo> read(Path folder) {
        return validate(RecordReader.read(folder.resolve(NAME), PackInfo.class));
    }

    /** Reads bytes; {@code file} is the file name used in problems. */
    public static ParseResult<PackInfo> read(byte[] bytes, String file) {
        return validate(RecordReader.read(bytes, file, PackInfo.class));
    }

    /** Replaces a folder's pack.json atomically. Unknown keys survive; comments do not. */
    public static void save(PackInfo info, Path folder) throws IOException {
        RecordWriter.save(info, folder.resolve(NAME), Ownership.NAMED_BY_USER);
    }

    public static String schema() {
        return JsonSchema.of("Waggle pack", PackInfo.class);
    }

    /** Validates the fields. Malformed globs are removed from the draft that is returned. */
    private static ParseResult<PackInfo> validate(ParseResult<PackInfo> parsed) {
        PackInfo info = parsed.draft();
        if (info == null) {
            return parsed;
        }
        List<Problem> problems = new ArrayList<>(parsed.problems());
        checkName(parsed, "id", info.id(), problems);
        checkName(parsed, "version", info.version(), problems);
        List<String> globs = new ArrayList<>();
        for (String pattern : info.levels()) {
            try {
                Glob.parse(pattern);
                globs.add(pattern);
            } catch (IllegalArgumentException e) {
                problems.add(Problem.error(
                        ProblemCode.INVALID_GLOB,
                        parsed.file(),
                        parsed.sourceMap().ofKey("levels"),
                        PlainText.quote(pattern) + " " + e.getMessage()));
            }
        }
        problems.sort(Problem.BY_LOCATION);
        return new ParseResult<>(
                parsed.file(), info.with("levels", globs), problems, parsed.hasComments(), parsed.sourceMap());
    }

    private static void checkName(ParseResult<PackInfo> parsed, String key, String value, List<Problem> problems) {
        if (parsed.sourceMap().isInvalid(key)) {
            return;
        }
        SourceLocation location = parsed.sourceMap().ofKey(key);
        Optional<String> error = PackInfo.nameError(value);
        // A version never starts a file name, so it may be a reserved device name such as "con".
        Optional<String> notPortable = PortableNames.problem(key.equals("id") ? value : "-" + value);
        if (error.isPresent()) {
            problems.add(Problem.error(
                    ProblemCode.INVALID_PACK_NAME, parsed.file(), location, PlainText.quote(key) + " " + error.get()));
        } else if (notPortable.isPresent()) {
            // This is only a warning. Players' progress is stored under the id, so a published pack must be able to
            // keep its id.
            problems.add(Problem.warning(
                    ProblemCode.NAME_NOT_PORTABLE,
                    parsed.file(),
                    location,
                    "the " + key + " " + PlainText.quote(value) + " " + notPortable.get()));
        }
    }
}
