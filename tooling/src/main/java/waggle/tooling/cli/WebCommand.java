package waggle.tooling.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.Plurals;
import waggle.levels.io.FileNames;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.web.WebExporter;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

@Command(
        name = "web",
        description = "Make pages that play a level or a pack in a browser, on a phone too.",
        footer = {
            "",
            "Only what has changed is done again. After an error the last good pages stay",
            "in place, and no file of your own is replaced or deleted.",
            "",
            "Examples:",
            "  waggle web maze.json --out maze.html",
            "  waggle web orchard --out site --watch",
            "  waggle web --campaign --out waggle.zip"
        })
final class WebCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "0..1", paramLabel = "PATH", description = "A level file, a pack folder or a .beepack file.")
    private @Nullable Path source;

    @Option(names = "--campaign", description = "Take all the built-in worlds, in place of PATH.")
    private boolean campaign;

    @Option(
            names = "--out",
            paramLabel = "OUT",
            description = "A folder for a web host, one .html file that holds everything, or a .zip for a game portal"
                    + " (default: dist/web in a pack folder, or else a folder named after PATH).")
    private @Nullable Path out;

    @Option(
            names = "--url",
            paramLabel = "ADDRESS",
            converter = SiteAddressConverter.class,
            description = "Where the folder will be served. A link's preview needs it to show the cover.")
    private String address = "";

    @Option(names = "--watch", description = "Build again whenever a file is saved, until Ctrl+C.")
    private boolean watch;

    @Option(names = "--json", description = "Print one line of JSON for each build.")
    private boolean json;

    @Override
    public Integer call() {
        if (campaign == (source != null)) {
            throw terminal.usageError(
                    campaign ? "give PATH or --campaign, not both" : "give a level, a pack or --campaign");
        } else if (campaign && watch) {
            throw terminal.usageError("--watch does not go with --campaign, which never changes");
        }
        WebExporter exporter = WebExporter.find().orElse(null);
        if (exporter == null) {
            terminal.printErrorLine("waggle: this build has no web player");
            return Main.EXIT_FAILURE;
        }
        Path path = source != null && source.endsWith(PackFile.NAME) && Files.exists(source)
                ? source.resolveSibling("")
                : source;
        var request = new WebRequest(path, out != null ? out : defaultOutput(path), address, null);
        var bar = new ProgressBar(terminal.err(), "Baking", true);
        Consumer<WebResult> report = result -> {
            bar.finish();
            print(result);
        };
        if (!watch) {
            WebResult result = exporter.export(request, bar);
            report.accept(result);
            return result.ok() ? 0 : Main.EXIT_FAILURE;
        }
        if (!json) {
            terminal.printErrorLine("Watching " + source + ". Press Ctrl+C to stop.");
        }
        try {
            exporter.watch(request, bar, report);
            return Main.EXIT_FAILURE;
        } catch (InterruptedException stopped) {
            return 0;
        }
    }

    private static Path defaultOutput(@Nullable Path path) {
        if (path == null) {
            return Path.of("waggle-web");
        }
        return Pack.isSource(path)
                ? path.resolve(PackScaffold.OUTPUT_FOLDER).resolve("web")
                : path.resolveSibling(FileNames.stem(path) + "-web");
    }

    private void print(WebResult result) {
        if (json) {
            terminal.print(PackReport.siteJson(result.output(), result.rebuilt(), result.problems()));
            return;
        }
        terminal.report(result.problems());
        terminal.printLine(
                result.ok()
                        ? result.output() + ": " + Plurals.count(result.levels(), "level") + ", "
                                + ByteSize.text(result.bytes()) + "; rebuilt " + PackReport.summaryOf(result.rebuilt())
                        : PackReport.notBuilt(result.problems()));
    }
}
