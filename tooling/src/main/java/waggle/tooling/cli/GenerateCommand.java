package waggle.tooling.cli;

import java.util.concurrent.ThreadLocalRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.format.RecordWriter;

@Command(name = "generate", description = "Print a random classic board as a level file.")
final class GenerateCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same board. Without it, any; the level's name tells which.")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        seed = arguments.whole("--seed", seed);
    }

    @Override
    public Integer call() {
        terminal.print(RecordWriter.text(ClassicBoard.generate(seed)));
        return 0;
    }
}
