package waggle.tooling.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.Plurals;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.store.PackStore;

@Command(name = "list", description = "List the installed packs, or those of a catalog.")
final class ListCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--from",
            paramLabel = "URL",
            description = "A catalog's folder or its index.json, by https, http or file.")
    private @Nullable String catalog;

    @Option(names = "--json", description = "Print the packs as JSON.")
    private boolean json;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        json = arguments.flag("--json");
    }

    @Override
    public Integer call() {
        if (catalog != null) {
            return new RemoteCommands(terminal, json).list(catalog);
        }
        listInstalled();
        return 0;
    }

    private void listInstalled() {
        PackStore.Contents store = PackStore.ofUser().list();
        if (json) {
            terminal.print(new JsonObjectBuilder()
                    .put(
                            "packs",
                            store.packs().stream().map(ListCommand::toJson).toList())
                    .put(
                            "broken",
                            store.broken().stream().map(ListCommand::toJson).toList()));
            return;
        }
        int width = store.packs().stream()
                .mapToInt(pack -> pack.info().id().length())
                .max()
                .orElse(1);
        store.packs()
                .forEach(pack -> terminal.printLine(
                        String.format("%-" + width + "s  %s", pack.info().id(), describe(pack))));
        store.broken()
                .forEach(pack -> terminal.printLine(pack.id() + "  is broken (" + pack.cause()
                        + "). Update it, install it again, or uninstall it."));
        if (store.packs().isEmpty() && store.broken().isEmpty()) {
            terminal.printLine("No packs are installed. Add one with 'waggle install PACK'.");
        }
    }

    static String describe(PackStore.Installed pack) {
        PackInfo info = pack.info();
        return describe(
                info.title(), info.version(), info.author(), info.levels().size());
    }

    static String describe(String title, String version, String author, int levels) {
        return title + " " + version + (author.isBlank() ? "" : " by " + author) + ", "
                + Plurals.count(levels, "level");
    }

    static JsonObjectBuilder toJson(PackStore.Installed pack) {
        PackInfo info = pack.info();
        return new JsonObjectBuilder()
                .put("id", info.id())
                .put("name", info.title())
                .put("version", info.version())
                .put("author", info.author())
                .put("description", info.description())
                .put("license", info.license())
                .put("levels", info.levels().size())
                .put("fingerprint", pack.fingerprint())
                .put("file", pack.file().toString());
    }

    private static JsonObjectBuilder toJson(PackStore.Broken pack) {
        return new JsonObjectBuilder()
                .put("id", pack.id())
                .put("cause", pack.cause())
                .put("file", pack.file().toString())
                .put("code", pack.code().id());
    }
}
