package waggle.editor.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.tooling.media.AssetType;

/**
 * The interface through which view models show dialogs. Answers arrive through callbacks, and cancelling calls none.
 */
public interface Prompts {
    /**
     * One answer to a question. Code and tests find it by {@code id}; {@code label} is only displayed.
     *
     * @param isHarmful whether the answer can lose data, which keeps it from being the default
     */
    record Choice(String id, String label, boolean isHarmful, Runnable action) {
        public static final Choice CANCEL = new Choice("cancel", "Cancel", () -> {});
        public static final Choice CLOSE = new Choice("close", "Close", () -> {});

        public Choice(String id, String label, Runnable action) {
            this(id, label, false, action);
        }

        public static Choice harmful(String id, String label, Runnable action) {
            return new Choice(id, label, true, action);
        }

        /** The choice that Enter picks. */
        public static Choice defaultOf(List<Choice> choices) {
            return choices.stream()
                    .filter(choice -> !choice.isHarmful)
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The files that a chooser offers. */
    record FileType(String name, List<String> patterns) {
        public static final FileType LEVEL = new FileType("Levels", List.of("*.json"));
        public static final FileType IMAGE = ofAssets("Pictures", true);
        public static final FileType MUSIC = ofAssets("Music", false);

        /** Extensions are listed in both lower and upper case, because GTK's filters are case-sensitive. */
        private static FileType ofAssets(String name, boolean image) {
            return new FileType(
                    name,
                    Stream.of(AssetType.values())
                            .filter(type -> type.isImage() == image)
                            .flatMap(type -> type.extensions().stream())
                            .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT)))
                            .toList());
        }
    }

    /** The first choice that is not harmful is the default, and Esc picks the last. */
    void ask(String title, String message, List<Choice> choices);

    /** Like {@link #ask}, but also lists problems. If {@code open} is given, clicking a problem is an answer too. */
    void showProblems(
            String title,
            String message,
            List<Problem> problems,
            @Nullable Consumer<Problem> open,
            List<Choice> choices);

    void askText(String title, String label, String initial, Consumer<String> answer);

    void chooseFile(String title, FileType type, @Nullable Path folder, Consumer<Path> answer);

    void chooseFiles(String title, FileType type, @Nullable Path folder, Consumer<List<Path>> answer);

    void chooseSaveFile(@Nullable Path folder, String name, Consumer<Path> answer);

    void chooseFolder(String title, Consumer<Path> answer);

    /** Shows a short message that needs no answer. */
    void showToast(String message);

    default void error(String title, String message) {
        ask(title, message, List.of(Choice.CLOSE));
    }
}
