package waggle.tooling.cli;

import java.net.URI;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.WaggleHome;
import waggle.tooling.catalog.client.CatalogClient;
import waggle.tooling.catalog.client.CatalogListing;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.client.PackUpdater;
import waggle.tooling.catalog.client.RemoteInstaller;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.pack.store.PackStore;

/**
 * The parts of {@code list}, {@code install} and {@code update} that download. No other command loads the HTTP classes.
 */
final class RemoteCommands {
    private final Terminal terminal;
    private final boolean json;
    private final CatalogClient client = new CatalogClient(WaggleHome.path());
    private final ProgressBar bar;
    private final DownloadMonitor monitor;

    RemoteCommands(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.json = json;
        bar = new ProgressBar(terminal.err(), "Downloading", true);
        monitor = new DownloadMonitor(bar);
    }

    int list(String catalog) {
        Optional<CatalogListing> saved = Optional.empty();
        try {
            URI address = Addresses.indexOf(catalog);
            saved = client.saved(address);
            CatalogListing listing = client.fetch(catalog, monitor);
            print(listing, false, listing.warnings());
            return 0;
        } catch (CatalogException e) {
            if (saved.isEmpty()) {
                return terminal.fail(e.problems(), json);
            }
            print(saved.get(), true, e.problems());
            return Main.EXIT_FAILURE;
        }
    }

    /** {@code pack} is an id in the catalog or, if {@code catalog} is null, the address of a pack. */
    int install(String pack, @Nullable String catalog, boolean replace) {
        return cancellable(() -> {
            var installer = new RemoteInstaller(client);
            try {
                PackStore.Installed installed = catalog == null
                        ? installer.install(Addresses.parse(pack), replace, monitor)
                        : installer.install(client.fetch(catalog, monitor), pack, replace, monitor);
                bar.finish();
                InstallCommand.print(installed, terminal, json);
                return 0;
            } catch (CatalogException e) {
                bar.finish();
                terminal.fail(e.problems(), json);
                if (e.code() == ProblemCode.PACK_FROM_ELSEWHERE) {
                    terminal.printErrorLine("To replace it, add --replace.");
                }
                return Main.EXIT_FAILURE;
            }
        });
    }

    int update(List<String> ids) {
        return cancellable(() -> {
            PackUpdater.UpdateResult result = PackUpdater.update(client, ids, monitor);
            bar.finish();
            terminal.report(result.problems());
            boolean failed = Problem.anyError(result.problems());
            if (json) {
                terminal.print(new JsonObjectBuilder()
                        .put(
                                "updated",
                                result.updated().stream()
                                        .map(ListCommand::toJson)
                                        .toList())
                        .put("problems", Terminal.toJsonList(result.problems())));
            } else if (result.updated().isEmpty()) {
                terminal.printLine(failed ? "Nothing was updated." : "Nothing is newer.");
            } else {
                result.updated().forEach(pack -> terminal.printLine("Updated to " + ListCommand.describe(pack) + "."));
            }
            return failed ? Main.EXIT_FAILURE : 0;
        });
    }

    private int cancellable(IntSupplier work) {
        return InterruptHandler.run(monitor::cancel, work);
    }

    private void print(CatalogListing listing, boolean offline, List<Problem> problems) {
        terminal.report(problems);
        List<CatalogEntry> packs = listing.index().packs();
        if (offline) {
            terminal.printErrorLine(
                    "This is the listing from " + listing.fetched().truncatedTo(ChronoUnit.SECONDS) + ".");
        }
        if (json) {
            terminal.print(new JsonObjectBuilder()
                    .put("packs", packs.stream().map(CatalogEntry::toJson).toList())
                    .put("offline", offline)
                    .put("problems", Terminal.toJsonList(problems)));
            return;
        }
        int width = packs.stream().mapToInt(pack -> pack.id().length()).max().orElse(1);
        for (CatalogEntry pack : packs) {
            String description = ListCommand.describe(pack.name(), pack.version(), pack.author(), pack.levels());
            terminal.printLine(
                    String.format("%-" + width + "s  %s, %s", pack.id(), description, ByteSize.text(pack.size())));
        }
        if (packs.isEmpty()) {
            terminal.printLine("The catalog has no packs.");
        }
    }
}
