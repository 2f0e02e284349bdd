package waggle.tooling.pack.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileFinder;
import waggle.levels.io.Glob;
import waggle.levels.io.PortableNames;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.media.AssetException;

/**
 * The level files that a pack.json selects.
 *
 * @param sources in playing order, relative to the pack's folder and spelled as on the disk
 * @param problems with file names relative to the pack's folder
 */
public record LevelFileList(List<String> sources, List<Problem> problems) {
    /** Matches the JSON files of an unzipped build, wherever in the folder it was written. */
    private static final Pattern BUILD_OUTPUT =
            Pattern.compile("(?s)(?:.*/)?[^/]+-[^/]+/(?:manifest|levels/[^/]+\\.[0-9a-f]{16})\\.json");

    private static final int HASH_SUFFIX_LENGTH = ".0123456789abcdef.json".length();

    /** The patterns must be well-formed. Their problems are reported at {@code location} in pack.json. */
    public static LevelFileList find(Path folder, List<String> patterns, SourceLocation location) {
        List<Glob> globs = new ArrayList<>();
        for (String pattern : patterns) {
            globs.add(Glob.parse(pattern));
        }
        FileFinder.Matches found = FileFinder.find(folder, globs, Integer.MAX_VALUE);
        List<String> sources = new ArrayList<>();
        for (String file : found.files()) {
            if (!isGeneratedOrPackFile(file)) {
                sources.add(file);
            }
        }
        List<Problem> problems = new ArrayList<>();
        for (String source : sources) {
            Optional<String> cause = PortableNames.problem(source);
            if (cause.isPresent()) {
                problems.add(Problem.warning(
                        ProblemCode.NAME_NOT_PORTABLE,
                        PackFile.NAME,
                        location,
                        "the level " + PlainText.quote(source) + " " + cause.get()));
            }
        }
        for (Map.Entry<String, IOException> entry : found.unreadable().entrySet()) {
            String cause = FileErrors.cause(entry.getValue());
            problems.add(Problem.error(
                    ProblemCode.FILE_UNREADABLE, entry.getKey(), entry.getKey() + " cannot be used: " + cause));
        }
        for (int index : found.unmatched()) {
            problems.add(unmatched(folder, patterns.get(index), location));
        }
        if (sources.isEmpty() && !Problem.anyError(problems)) {
            problems.add(
                    Problem.error(ProblemCode.PACK_HAS_NO_LEVELS, PackFile.NAME, location, "the pack has no levels"));
        }
        return new LevelFileList(sources, problems);
    }

    /** Whether a JSON file that a broad glob matches is pack.json, a schema or build output, and so not a level. */
    private static boolean isGeneratedOrPackFile(String file) {
        boolean mayBeBuilt =
                file.endsWith("/manifest.json") || file.startsWith(".", file.length() - HASH_SUFFIX_LENGTH);
        return file.equals(PackFile.NAME)
                || file.endsWith(".schema.json")
                || (mayBeBuilt && BUILD_OUTPUT.matcher(file).matches());
    }

    private static Problem unmatched(Path folder, String pattern, SourceLocation location) {
        if (Glob.isLiteral(pattern)) {
            try {
                new AssetFolder(folder).find(AssetFolder.join("", pattern));
            } catch (AssetException e) {
                return Problem.error(e.code(), PackFile.NAME, location, "the level \"" + pattern + "\" " + e.reason());
            }
        }
        return Problem.warning(
                ProblemCode.GLOB_UNMATCHED, PackFile.NAME, location, '"' + pattern + "\" matches no file");
    }
}
