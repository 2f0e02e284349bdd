package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class QuickCommandTest {
    private static final Terminal TERMINAL =
            new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));
    private static final List<String> VALUES = List.of("a.json", "my folder", "7", "2.5", "pack", "help", "@file", "");
    private static final List<String> ODD_WORDS =
            List.of("-", "--", "-3", "--json=false", "--nothing", "a\0b", "\"a\"");

    static Stream<String> quickCommands() {
        return RootCommand.commandLine("").getSubcommands().entrySet().stream()
                .filter(command -> command.getValue().getCommand() instanceof QuickCommand)
                .map(Map.Entry::getKey);
    }

    @ParameterizedTest
    @MethodSource("quickCommands")
    void whateverItUnderstandsPicocliParsesTheSame(String name) {
        List<String> words = new ArrayList<>(RootCommand.commandLine(name)
                .getSubcommands()
                .get(name)
                .getCommandSpec()
                .optionsMap()
                .keySet());
        Collections.sort(words);
        words.addAll(ODD_WORDS);
        var random = new Random(1);
        int understood = 0;
        for (int i = 0; i < 20_000 && understood < 150; i++) {
            String[] line = Stream.concat(
                            Stream.of(name),
                            Stream.generate(() -> random.nextBoolean() ? words : VALUES)
                                    .map(list -> list.get(random.nextInt(list.size())))
                                    .limit(1 + random.nextInt(5)))
                    .toArray(String[]::new);
            QuickCommand quick = QuickCommand.parse(line, TERMINAL);
            if (quick != null) {
                understood++;
                CommandLine parser = RootCommand.commandLine(name).setExpandAtFiles(false);
                Object parsed =
                        parser.parseArgs(line).subcommand().commandSpec().userObject();
                assertThat(quick)
                        .as(Arrays.toString(line))
                        .usingRecursiveComparison()
                        .ignoringFields("terminal")
                        .isEqualTo(parsed);
            }
        }
        assertThat(understood).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sim",
                "check --json",
                "pack --out",
                "pack --out --json a",
                "pack a b",
                "sim a --help",
                "solve a --seconds soon"
            })
    void helpAndMistakesAreLeftToPicocli(String line) {
        assertThat(QuickCommand.parse(line.split(" "), TERMINAL)).isNull();
    }
}
