package waggle.levels.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;

/** Reads a level's record, fills in a missing name and missing ids, and checks that its objects are consistent. */
public final class LevelReader {
    private LevelReader() {}

    public static ParseResult<Level> read(Path file) {
        return complete(RecordReader.read(file, Level.class));
    }

    /**
     * Reads a level from bytes. The name {@code file} appears in problems, and is used for a level that has no name.
     */
    public static ParseResult<Level> read(byte[] bytes, String file) {
        return complete(RecordReader.read(bytes, file, Level.class));
    }

    public static ParseResult<Level> parse(String text, String file) {
        return read(text.getBytes(UTF_8), file);
    }

    private static ParseResult<Level> complete(ParseResult<Level> parsed) {
        Level level = parsed.draft();
        if (level == null) {
            return parsed;
        }
        if (level.name().isEmpty() && !level.extras().explicitDefaults().contains("name")) {
            level = level.with("name", baseName(parsed.file()));
        }
        level = withGeneratedIds(level);
        List<Problem> problems = new ArrayList<>(parsed.problems());
        problems.addAll(ConsistencyChecks.of(level, parsed.file(), parsed.sourceMap()));
        problems.sort(Problem.BY_LOCATION);
        return new ParseResult<>(parsed.file(), level, problems, parsed.hasComments(), parsed.sourceMap());
    }

    // The name is normalised to NFC, because macOS stores names decomposed and a pack's fingerprint must be the same on
    // every system.
    private static String baseName(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return FileNames.toNfc(dot > 0 ? name.substring(0, dot) : name);
    }

    /** Generated ids depend only on the file's content, so the file reads and packs the same way every time. */
    private static Level withGeneratedIds(Level level) {
        Set<String> taken = null;
        List<LevelObject> objects = new ArrayList<>(level.objects());
        for (int i = 0, number = 0; i < objects.size(); i++) {
            LevelObject object = objects.get(i);
            if (object.id().isEmpty()) {
                taken = taken == null ? idsAndLinkTargets(objects) : taken;
                String id;
                do {
                    id = object.kind().type() + "-" + ++number;
                } while (taken.contains(id));
                objects.set(i, object.with("id", id));
            }
        }
        return taken == null ? level : level.withObjects(objects);
    }

    // Includes link targets, so that a generated id never satisfies a dangling link by chance.
    private static Set<String> idsAndLinkTargets(List<LevelObject> objects) {
        Set<String> names = new HashSet<>();
        for (LevelObject object : objects) {
            names.add(object.id());
            if (object instanceof Linked linked && linked.to() != null) {
                names.add(linked.to());
            }
        }
        return names;
    }
}
