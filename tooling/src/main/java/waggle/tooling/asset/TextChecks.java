package waggle.tooling.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.check.DesignChecks;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceMap;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RecordDescriptor;
import waggle.tooling.media.UndrawableCharacters;

/** Warns of characters that the game cannot draw, in a level's name and hint and in any object's {@code text}. */
final class TextChecks {
    private static final String TEXT_KEY = "text";

    private TextChecks() {}

    static List<Problem> of(Level level, String file, SourceMap sourceMap) {
        List<Problem> problems = new ArrayList<>();
        for (String key : List.of("name", "hint")) {
            // JavaFX draws these, and it can use the emoji font of some systems.
            undrawable(level, key)
                    .ifPresent(characters -> problems.add(Problem.warning(
                            ProblemCode.UNDRAWABLE_CHARACTER,
                            file,
                            sourceMap.ofKey(key),
                            "the " + key + " has " + characters + ", which not every machine can draw; use words")));
        }
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            Optional<String> characters = undrawable(object, TEXT_KEY);
            if (characters.isPresent()) {
                problems.add(Problem.warning(
                                ProblemCode.UNDRAWABLE_CHARACTER,
                                file,
                                sourceMap.ofObject(i, TEXT_KEY),
                                DesignChecks.name(object) + " has " + characters.get()
                                        + ", which the game cannot draw; use words or an image")
                        .about(object.id()));
            }
        }
        return problems;
    }

    private static Optional<String> undrawable(JsonRecord record, String key) {
        RecordDescriptor descriptor = record.descriptor();
        int index = descriptor.indexOf(key);
        return index >= 0 && descriptor.get(record, index) instanceof String text
                ? UndrawableCharacters.in(text)
                : Optional.empty();
    }
}
