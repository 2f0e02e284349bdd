package waggle.tooling.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import waggle.levels.format.PlainText;
import waggle.tooling.pack.store.PackStore;

@Command(
        name = "uninstall",
        description = "Remove an installed pack from the game.",
        footer = {"", "Progress is kept, in case the pack is installed again."})
final class UninstallCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "ID", description = "The pack's id, as 'waggle list' shows it.")
    private String id = "";

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        id = arguments.word();
    }

    @Override
    public Integer call() throws IOException {
        if (!PackStore.ofUser().uninstall(id)) {
            terminal.printErrorLine(
                    "waggle: no installed pack has the id " + PlainText.quote(id) + ". See 'waggle list'.");
            return Main.EXIT_FAILURE;
        }
        terminal.printLine("Removed " + id + ".");
        return 0;
    }
}
