package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackException;

@Command(
        name = "new",
        description = "Make a pack folder with one level, ready to edit and pack.",
        footer = {"", "The pack is named after the folder. No file that is already there is replaced."})
final class NewCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "DIR", description = "The folder to make.")
    private Path folder = Path.of("");

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        folder = arguments.file();
    }

    @Override
    public Integer call() throws IOException {
        try {
            terminal.printLine("Made a pack with one level, " + PackScaffold.create(folder) + ". Next:");
        } catch (PackException e) {
            return terminal.fail(e.problems(), false);
        }
        String argument = folder.toString().contains(" ") ? "\"" + folder + "\"" : folder.toString();
        terminal.printLine("  waggle edit " + argument + "   to design levels");
        terminal.printLine("  waggle play " + argument + "   to try them");
        terminal.printLine("  waggle pack " + argument + "   to build the file to share");
        return 0;
    }
}
