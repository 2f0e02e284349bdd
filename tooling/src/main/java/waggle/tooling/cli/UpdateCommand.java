package waggle.tooling.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description = "Install newer versions of packs and repair broken ones, from where each came.",
        footer = {"", "After any failure the old version stays. Progress survives an update."})
final class UpdateCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "ID", description = "The packs to update (default: all that were downloaded).")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        return new RemoteCommands(terminal, json).update(ids);
    }
}
