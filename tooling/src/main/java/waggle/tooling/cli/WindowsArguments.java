package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Recovers the arguments on Windows. Java converts them to the ANSI code page before {@code main} runs, which turns
 * other characters into question marks or into letters that look alike.
 */
public final class WindowsArguments {
    /** waggle.cmd puts its arguments in this environment variable, which is quicker to read than calling Windows. */
    public static final String VARIABLE = "WAGGLE_ARGUMENTS";

    /** An argument without its quotes. As in Java's launcher, only a wildcard outside quotes is expanded. */
    private record CommandLineWord(String text, boolean hasWildcard) {}

    private WindowsArguments() {}

    /** The arguments as the user gave them, or {@code received} if those are intact or cannot be recovered. */
    static String[] recover(String[] received) {
        String fromScript = System.getenv(VARIABLE);
        if (fromScript != null && System.getProperty("jpackage.app-path") == null) {
            return fromArguments(fromScript, received);
        }
        return ServiceLoader.load(WindowsCommandLine.class)
                .findFirst()
                .flatMap(WindowsCommandLine::read)
                .map(line -> fromCommandLine(line, received))
                .orElse(received);
    }

    static String[] fromArguments(String line, String[] received) {
        return expand(split(line), received);
    }

    /** The arguments start after the main class or, for the installed program, after the program's name. */
    static String[] fromCommandLine(String line, String[] received) {
        List<CommandLineWord> words = split(line);
        int last = Math.max(0, words.indexOf(new CommandLineWord(Main.class.getName(), false)));
        return words.isEmpty() ? received : expand(words.subList(last + 1, words.size()), received);
    }

    private static String[] expand(List<CommandLineWord> words, String[] received) {
        boolean ascii = true;
        for (CommandLineWord word : words) {
            for (int i = 0; i < word.text().length(); i++) {
                ascii &= word.text().charAt(i) < 0x80;
            }
        }
        if (ascii) {
            return received;
        }
        List<String> arguments = new ArrayList<>();
        for (CommandLineWord word : words) {
            List<String> files = word.hasWildcard() ? matchingFiles(word.text()) : List.of();
            arguments.addAll(files.isEmpty() ? List.of(word.text()) : files);
        }
        return arguments.toArray(new String[0]);
    }

    /** Only the last name of the path may hold wildcards. */
    private static List<String> matchingFiles(String pattern) {
        String folder = pattern.substring(0, Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf('\\')) + 1);
        String glob = pattern.substring(folder.length()).replaceAll("[\\[\\]{}]", "\\\\$0");
        List<String> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(Path.of(folder), glob)) {
            entries.forEach(entry -> files.add(folder + entry.getFileName()));
        } catch (IOException | InvalidPathException noFolder) {
            return List.of();
        }
        files.sort(null);
        return files;
    }

    /** Splits by Windows' rules, in which a backslash is special only before a quote. */
    private static List<CommandLineWord> split(String line) {
        List<CommandLineWord> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        boolean wildcard = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean separator = !quoted && (c == ' ' || c == '\t');
            if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(c);
                } else if (quoted && line.startsWith("\"", i + 1)) {
                    word.append(line.charAt(++i));
                } else {
                    quoted = !quoted;
                }
            } else if (!separator) {
                word.append(c);
                wildcard |= !quoted && (c == '*' || c == '?');
            } else if (started) {
                words.add(new CommandLineWord(word.toString(), wildcard));
                word.setLength(0);
                wildcard = false;
            }
            started = !separator;
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (started) {
            words.add(new CommandLineWord(word.toString(), wildcard));
        }
        return words;
    }
}
