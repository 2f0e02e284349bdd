package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.pack.PackException;
import waggle.levels.pack.PackStore;

@Command(
        name = "install",
        description = "Add a built pack to the game, or update one.",
        footer = {
            "",
            "Every entry is verified first, and a pack with any fault is not installed.",
            "Progress survives an update."
        })
final class InstallCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "PACK", description = "A .beepack file, or the folder that --unzipped wrote.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        try {
            PackStore.Installed pack = PackStore.ofUser().install(file);
            if (json) {
                terminal.print(ListCommand.toJson(pack));
            } else {
                terminal.printLine(
                        "Installed " + ListCommand.describe(pack) + ". Find it under Packs in 'waggle play'.");
            }
            return 0;
        } catch (PackException e) {
            return terminal.fail(e.problems(), json);
        }
    }
}
