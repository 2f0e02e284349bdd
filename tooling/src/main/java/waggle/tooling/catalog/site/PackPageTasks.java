package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.DirectoryCache;
import waggle.levels.io.FileNames;
import waggle.levels.io.ForeignFileException;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.web.MarkedPage;
import waggle.tooling.web.SiteFileNames;
import waggle.tooling.web.WebCaches;
import waggle.tooling.web.WebExporter;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

/**
 * Gives each pack of a site its own page and its web player. Their addresses depend only on the pack's id, so links
 * outlast its versions. If one cannot be made, the pack is listed without it, with a warning.
 */
final class PackPageTasks {
    static final String PLAY_OPTION = "play";

    private static final String PAGES_FOLDER = "about";
    private static final String PLAYERS_FOLDER = "play";
    private static final String PAGE_EXTENSION = ".html";
    private static final int ID_HASH_DIGITS = 8;

    /** Names that Windows keeps for devices, and so cannot be files. */
    private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");

    private final Task<SiteEntries> publish;
    private final Task<String> address;
    private final @Nullable WebExporter exporter;
    private final SiteProgress progress;
    private final Path caches;
    private final Task<String> stamps;
    private final Task<PackLinks> player;
    private final Task<PackLinks> page;

    PackPageTasks(
            Engine engine,
            Path root,
            Task<SiteEntries> publish,
            Task<String> address,
            @Nullable WebExporter exporter,
            SiteProgress progress) {
        this.publish = publish;
        this.address = address;
        this.exporter = exporter;
        this.progress = progress;
        caches = root.resolve(PackScaffold.CACHE_FOLDER).resolve("players");
        stamps = engine.probe("files in", Codec.TEXT, (context, output) -> stampsOf(context.outputPath(output)));
        player = engine.task("player", PackLinks.CODEC, this::exportPlayer);
        page = engine.task("page", PackLinks.CODEC, this::writePage);
    }

    /** Returns the links of each of these packs' files. */
    List<PackLinks> run(Context context, List<String> files) throws IOException {
        // One pack at a time, because each export uses all the cores and much of the memory.
        for (int i = 0; i < files.size(); i++) {
            progress.startPlayer(i, files.size());
            context.run(player, files.get(i));
        }
        return context.runAll(page, files);
    }

    private PackLinks exportPlayer(Context context, String file) throws IOException {
        if (exporter == null || context.option(PLAY_OPTION).isEmpty()) {
            return PackLinks.NONE;
        }
        CatalogEntry entry = context.run(publish, file).entries().get(0);
        String folder = PLAYERS_FOLDER + "/" + nameOf(entry);
        String site = context.run(address, "");
        WebResult result = exporter.export(
                new WebRequest(
                        context.outputPath(entry.url()),
                        context.outputPath(folder),
                        site.isEmpty() ? "" : site + folder + "/",
                        caches.resolve(nameOf(entry))),
                progress::playerProgressed);
        // The exporter writes the folder itself, so this is what makes the task run again if a file there changes.
        context.run(stamps, folder);
        if (!result.rebuilt().isEmpty()) {
            progress.rebuilt(file);
        }
        if (result.ok()) {
            return new PackLinks("", folder + "/" + SiteFileNames.PAGE, List.of());
        }
        Problem cause =
                result.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
        if (cause.code() == ProblemCode.FILE_UNWRITABLE && Files.isDirectory(context.outputPath(PLAYERS_FOLDER))) {
            // A full disk must fail the build, since a warning would be cached.
            throw new IOException(cause.message());
        }
        return new PackLinks("", "", List.of(warning(file, "Play", cause)));
    }

    private PackLinks writePage(Context context, String file) throws IOException {
        CatalogEntry entry = context.run(publish, file).entries().get(0);
        PackLinks played = context.run(player, file);
        String name = PAGES_FOLDER + "/" + nameOf(entry) + PAGE_EXTENSION;
        try {
            if (!Files.isDirectory(context.outputPath(PAGES_FOLDER))) {
                SafeFiles.requireReplaceable(context.outputPath(PAGES_FOLDER), Ownership.NEW_FILE);
            }
            SafeFiles.requireReplaceable(context.outputPath(name), MarkedPage.PACK.ownership());
        } catch (ForeignFileException refusal) {
            context.run(stamps, PAGES_FOLDER);
            List<Problem> warnings = new ArrayList<>(played.warnings());
            warnings.add(warning(file, "a page of its own", TaskFailures.problem(refusal)));
            return new PackLinks("", played.player(), warnings);
        }
        var links = new PackLinks(name, played.player(), played.warnings());
        context.write(name, PackPage.bytes(entry, links, context.run(address, "")));
        return links;
    }

    private static Problem warning(String file, String missing, Problem cause) {
        return Problem.warning(
                cause.code(),
                file,
                SourceLocation.START,
                "this pack is listed without " + missing + ". " + cause.file() + ": " + cause.message());
    }

    /**
     * Deletes the pages and players of packs that are not among these, and all players if none are wanted. A player
     * counts as the catalog's only if its pack has a page, because the user may have exported others into the site.
     */
    void deleteStale(Context context, List<CatalogEntry> entries) throws IOException {
        Set<String> listed = entries.stream().map(PackPageTasks::nameOf).collect(Collectors.toSet());
        boolean play = context.option(PLAY_OPTION).isPresent();
        Path pages = context.outputPath(PAGES_FOLDER);
        Ownership ownPage = MarkedPage.PACK.ownership();
        if (Files.isDirectory(pages)) {
            for (Path file : new DirectoryCache().of(pages).values()) {
                String name = FileNames.stem(file);
                if ((!listed.contains(name) || !play)
                        && name.matches("[-a-z0-9]+")
                        && file.endsWith(name + PAGE_EXTENSION)
                        && SafeFiles.isReplaceable(file, ownPage)) {
                    deletePlayer(context.outputPath(PLAYERS_FOLDER + "/" + name));
                    if (!listed.contains(name) && SafeFiles.delete(file, ownPage)) {
                        SafeFiles.deleteFolderIfEmpty(pages);
                    }
                }
            }
        }
        WebCaches.deleteStale(caches, cache -> !listed.contains(FileNames.of(cache)));
    }

    /** A player whose page was edited keeps its files. */
    private static void deletePlayer(Path folder) throws IOException {
        Path index = folder.resolve(SiteFileNames.PAGE);
        if (Files.isDirectory(folder) && SafeFiles.isReplaceable(index, MarkedPage.PLAYER.ownership())) {
            SafeFiles.delete(index, MarkedPage.PLAYER.ownership());
            SiteFileNames.deleteStale(folder, Set.of());
            SafeFiles.deleteFolderIfEmpty(folder);
            SafeFiles.deleteFolderIfEmpty(Objects.requireNonNull(folder.getParent()));
        }
    }

    /** The pack's id if every host and file system can store that as it is. Otherwise a hash keeps it unique. */
    private static String nameOf(CatalogEntry entry) {
        String key = CatalogEntry.keyOf(entry.id());
        String plain = SitePackTasks.plainId(entry);
        return plain.equals(key) && !DEVICE.matcher(plain).matches()
                ? plain
                : plain + "--" + Sha256.of(key.getBytes(UTF_8)).substring(0, ID_HASH_DIGITS);
    }

    /** Changes when a file under this path is added, deleted or written. */
    private static String stampsOf(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            return Sha256.of(files.sorted()
                    .map(file -> file + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .collect(Collectors.joining("\n"))
                    .getBytes(UTF_8));
        } catch (IOException | UncheckedIOException e) {
            return "absent";
        }
    }
}
