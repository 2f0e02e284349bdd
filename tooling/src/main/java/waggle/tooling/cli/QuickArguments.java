package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments after a {@link QuickCommand}'s name. Only the simplest forms are understood, with each option at most
 * once.
 */
final class QuickArguments {
    /** A word is null once it has been taken. */
    private final @Nullable String[] words;

    private final Terminal terminal;
    private boolean lacksWord;

    QuickArguments(String[] line, Terminal terminal) {
        words = Arrays.copyOfRange(line, 1, line.length);
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    boolean flag(String name) {
        int at = Arrays.asList(words).indexOf(name);
        if (at >= 0) {
            words[at] = null;
        }
        return at >= 0;
    }

    @Nullable
    Path path(String name) {
        String value = value(name);
        return value == null ? null : Path.of(value);
    }

    @Nullable
    ReplayArgument replay(String name) {
        String value = value(name);
        return value == null ? null : ReplayArgument.of(value);
    }

    @Nullable
    Double decimal(String name) {
        String value = value(name);
        return value == null ? null : Double.valueOf(value);
    }

    long whole(String name, long otherwise) {
        String value = value(name);
        return value == null ? otherwise : Long.parseLong(value);
    }

    /**
     * Takes the next word that is not an option. Options must be taken first, because their values look like such
     * words.
     */
    private @Nullable String optionalWord() {
        for (int at = 0; at < words.length; at++) {
            String word = takePlain(at);
            if (word != null) {
                return word;
            }
        }
        return null;
    }

    String word() {
        String word = optionalWord();
        lacksWord |= word == null;
        return word == null ? "" : word;
    }

    @Nullable
    Path optionalFile() {
        String word = optionalWord();
        return word == null ? null : Path.of(word);
    }

    @Nullable
    ReplayArgument optionalReplay() {
        String word = optionalWord();
        return word == null ? null : ReplayArgument.of(word);
    }

    Path file() {
        return Path.of(word());
    }

    /** Takes the remaining words as files. There must be at least one. */
    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Path file = file(); file != null; file = optionalFile()) {
            files.add(file);
        }
        return files;
    }

    boolean isUnderstood() {
        return !lacksWord && Collections.frequency(Arrays.asList(words), null) == words.length;
    }

    private @Nullable String value(String name) {
        int at = Arrays.asList(words).indexOf(name);
        String value = at < 0 || at + 1 == words.length ? null : takePlain(at + 1);
        if (value != null) {
            words[at] = null;
        }
        return value;
    }

    private @Nullable String takePlain(int at) {
        String word = words[at];
        if (word == null || word.startsWith("-")) {
            return null;
        }
        words[at] = null;
        return word;
    }
}
