package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.Plurals;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.catalog.site.SiteOptions;
import waggle.tooling.catalog.site.SiteResult;

@Command(
        name = "catalog",
        description = "Make a static site from a folder of built packs, for any web host.",
        footer = {
            "",
            "Of several versions of a pack it lists the newest, and keeps the file that it",
            "listed before. Only what has changed is done again. After an error the last",
            "good site stays in place, and no file of your own is replaced or deleted."
        })
final class CatalogCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "DIR", description = "A folder of .beepack files.")
    private Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "FOLDER", description = "Write the site here (default: DIR/site).")
    private @Nullable Path out;

    @Option(names = "--allow-empty", description = "Let a DIR with no pack empty a site that lists some.")
    private boolean allowEmpty;

    @Option(names = "--no-play", description = "Leave out the web player that each pack's page has.")
    private boolean noPlay;

    @Option(
            names = "--url",
            paramLabel = "ADDRESS",
            converter = SiteAddressConverter.class,
            description = "Where the site will be served. A link's preview needs it to show the cover.")
    private String address = "";

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        var bar = new ProgressBar(terminal.err(), "Building", true);
        SiteResult site = SiteBuilder.build(
                folder,
                out == null ? folder.resolve(SiteBuilder.DEFAULT_OUTPUT) : out,
                new SiteOptions(allowEmpty, !noPlay, address),
                bar);
        bar.finish();
        Path output = site.output();
        if (json) {
            terminal.print(PackReport.siteJson(output, site.rebuilt(), site.problems()));
        } else {
            terminal.report(site.problems());
            terminal.printLine(
                    site.ok()
                            ? output + ": " + Plurals.count(site.packs(), "pack") + "; rebuilt "
                                    + PackReport.summaryOf(site.rebuilt())
                            : PackReport.notBuilt(site.problems()));
        }
        return site.ok() ? 0 : Main.EXIT_FAILURE;
    }
}
