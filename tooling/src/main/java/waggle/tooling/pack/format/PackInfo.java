package waggle.tooling.pack.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.PlainText;
import waggle.levels.io.Glob;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** The content of a pack.json. In a built pack, {@code cover} and {@code levels} are the names of entries. */
public record PackInfo(
        @Key(
                required = true,
                help = "The pack's lasting name, in letters, digits and . _ -. Progress is kept under it.")
        String id,

        @Key(help = "The name that players see. Without it, the id.")
        String name,

        @Key(required = true, help = "Such as 1.0.0. It is part of the built pack's file name.")
        String version,

        @Key(help = "Who made the pack.") String author,
        @Key(help = "What players can expect.") String description,

        @Key(help = "The terms on which the pack may be shared.")
        String license,

        @Key(
                as = FieldType.IMAGE,
                lenient = true,
                help = "A picture in the pack's folder, shown 16 wide to 9 high. Without it, the first level.")
        @Nullable
        String cover,

        @Key(lenient = true, help = "Whether every level can be played from the start.")
        boolean allLevelsOpen,

        @Key(required = true, help = "Level files and globs, in playing order. A leading ! takes matches out.")
        List<String> levels,

        JsonExtras extras)
        implements JsonRecord {
    public static final String EXTENSION = ".beepack";
    private static final int MAX_NAME_LENGTH = 64;

    public PackInfo {
        levels = List.copyOf(levels);
    }

    /** The name to show. */
    public String title() {
        return name.isBlank() ? id : name;
    }

    /** The built pack's name, without its extension. */
    public String builtName() {
        return id + "-" + version;
    }

    public PackInfo with(String key, @Nullable Object value) {
        return JsonRecord.with(this, key, value);
    }

    /** Lists these levels first, by name. The globs stay after them, so that new files are still found. */
    public PackInfo withLevelOrder(List<String> sources) {
        Set<String> patterns =
                new LinkedHashSet<>(sources.stream().map(Glob::quote).toList());
        List<String> globs = levels.stream()
                .filter(pattern -> pattern.startsWith("!") || !Glob.isLiteral(pattern.replaceAll("\\[.]", "")))
                .toList();
        boolean excludesListedLevel = globs.stream()
                .map(Glob::parse)
                .anyMatch(glob -> glob.excludes() && sources.stream().anyMatch(glob::matches));
        if (!excludesListedLevel) {
            // An exclusion at the start of the list applies to all patterns. Anywhere else, it applies only to those
            // before it.
            patterns.addAll(
                    globs.stream().dropWhile(glob -> glob.startsWith("!")).toList());
            patterns.addAll(globs);
        }
        return with("levels", List.copyOf(patterns));
    }

    /** Returns the reason why a text cannot be an id or a version, if there is one. Both become parts of file names. */
    public static Optional<String> nameError(String text) {
        boolean safe = !text.isEmpty()
                && text.length() <= MAX_NAME_LENGTH
                && Character.isLetterOrDigit(text.charAt(0))
                && !text.contains("..");
        for (int i = 0; safe && i < text.length(); i++) {
            safe = Character.isLetterOrDigit(text.charAt(i)) || "._-+".indexOf(text.charAt(i)) >= 0;
        }
        return safe
                ? Optional.empty()
                : Optional.of("must start with a letter or digit, and hold at most " + MAX_NAME_LENGTH
                        + " letters, digits and . _ - +, not " + PlainText.quote(text));
    }
}
