package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.Problem;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.store.PackStore;

@Command(
        name = "install",
        description = "Add a built pack to the game, or update one.",
        footer = {
            "",
            "Every entry is verified first, and a pack with any fault is not installed.",
            "Progress survives an update."
        })
final class InstallCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(
            paramLabel = "PACK",
            description = "A .beepack file or its address, or the folder that --unzipped wrote. With --from, an id.")
    private String pack = "";

    @Option(names = "--from", paramLabel = "URL", description = "Download the pack from this catalog.")
    private @Nullable String catalog;

    @Option(names = "--replace", description = "Let a download replace a pack that came from elsewhere.")
    private boolean replace;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        json = arguments.flag("--json");
        pack = arguments.word();
    }

    @Override
    public Integer call() {
        if (catalog != null || Addresses.isAddress(pack)) {
            return new RemoteCommands(terminal, json).install(pack, catalog, replace);
        }
        PackStore store = PackStore.ofUser();
        try {
            print(store.install(Path.of(pack)), terminal, json);
            return 0;
        } catch (PackException e) {
            return terminal.fail(e.problems(), json);
        } catch (IOException e) {
            return terminal.fail(List.of(Problem.unwritable(store.home().toString(), e)), json);
        }
    }

    static void print(PackStore.Installed pack, Terminal terminal, boolean json) {
        if (json) {
            terminal.print(ListCommand.toJson(pack));
        } else {
            terminal.printLine("Installed " + ListCommand.describe(pack) + ". Find it under Packs in 'waggle play'.");
        }
    }
}
