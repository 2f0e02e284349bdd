package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.LevelDiagnostics.ProofStatus;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Sha256;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.DifficultyRating;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.asset.LevelChecks;

/** Checks and rates levels, and caches the results by content. Only one thread may use it at a time. */
final class LevelSummaryCache {
    /** The result of checking a level, leaving out its pictures and music, which depend on other files. */
    private record CheckedContent(String digest, LevelSummary summary) {}

    private final Map<Path, CheckedContent> checked = new HashMap<>();
    private final Map<Level, Optional<DifficultyRating>> ratings = new HashMap<>();

    /**
     * The summary has a rating only if one is already cached. If {@code unsaved} is given, it is checked instead of the
     * file.
     */
    LevelSummary check(Path file, @Nullable Level unsaved) {
        LevelSummary content = checkContent(file, unsaved);
        Level level = content.level();
        if (level == null) {
            return content;
        }
        List<Problem> problems = Stream.concat(
                        content.problems().stream(), AssetResolver.problems(level, file).stream())
                .sorted(Problem.ERRORS_FIRST)
                .toList();
        DifficultyRating rating =
                ratings.getOrDefault(ratingKey(level), Optional.empty()).orElse(null);
        return new LevelSummary(level, unsaved != null, content.proof(), problems, rating);
    }

    /** Adds the rating, which flies the proof many times. */
    LevelSummary rate(LevelSummary summary) {
        Level level = summary.level();
        Replay proof = level == null ? null : level.proof();
        if (level == null || proof == null || summary.proof() != ProofStatus.VALID) {
            return summary;
        }
        return summary.withRating(ratings.computeIfAbsent(ratingKey(level), key -> DifficultyRating.of(level, proof))
                .orElse(null));
    }

    /** Drops everything from the cache except the current content of these files. */
    void retain(List<Path> files) {
        checked.keySet().retainAll(Set.copyOf(files));
        ratings.keySet()
                .retainAll(checked.values().stream()
                        .flatMap(content -> Stream.ofNullable(content.summary().level()))
                        .map(LevelSummaryCache::ratingKey)
                        .collect(Collectors.toSet()));
    }

    private LevelSummary checkContent(Path file, @Nullable Level unsaved) {
        byte[] bytes;
        try {
            bytes = unsaved == null
                    ? RecordReader.readLimited(file)
                    : RecordWriter.text(unsaved).getBytes(UTF_8);
        } catch (IOException e) {
            return summarise(LevelReader.read(file));
        }
        String digest = Sha256.of(bytes);
        CheckedContent known = checked.get(file);
        if (known == null || !known.digest().equals(digest)) {
            known = new CheckedContent(digest, summarise(LevelReader.read(bytes, file.toString())));
            checked.put(file, known);
        }
        return known.summary();
    }

    private static LevelSummary summarise(ParseResult<Level> parsed) {
        Level level = parsed.value().orElse(null);
        List<Problem> problems = LevelChecks.of(parsed);
        ProofStatus proof = level == null || level.proof() == null ? ProofStatus.MISSING : ProofStatus.VALID;
        boolean fails = problems.stream().anyMatch(problem -> problem.code() == ProblemCode.PROOF_FAILS);
        return new LevelSummary(level, false, fails ? ProofStatus.INVALID : proof, problems, null);
    }

    /** The key leaves out the level's texts, so that a renamed level keeps its rating. */
    private static Level ratingKey(Level level) {
        return JsonRecord.with(level, Map.of("name", "", "author", "", "hint", ""));
    }
}
