package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.AssetPaths;
import waggle.editor.settings.PreferencesStore;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileNames;
import waggle.levels.io.ForeignFileException;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.catalog.index.VersionOrder;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.catalog.site.SiteResult;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;

/** Exports the open pack into a catalog's folder, and rebuilds that catalog's site. */
public final class PackPublisher {
    private final PackProject pack;
    private final PackLevelEdits packLevels;
    private final PackExport export;
    private final PreferencesStore preferencesStore;
    private final Prompts prompts;
    private final ExternalPrograms programs;

    public PackPublisher(
            PackProject pack,
            PackLevelEdits packLevels,
            PackExport export,
            PreferencesStore preferencesStore,
            Prompts prompts,
            BackgroundJobs jobs) {
        this.pack = pack;
        this.packLevels = packLevels;
        this.export = export;
        this.preferencesStore = preferencesStore;
        this.prompts = prompts;
        programs = new ExternalPrograms(prompts, jobs);
    }

    public void start() {
        export.start((source, built) -> askForCatalog(catalog -> checkVersion(source, built, catalog)));
    }

    private void askForCatalog(Consumer<Path> answer) {
        Runnable choose = () ->
                prompts.chooseFolder("Choose the catalog's folder", folder -> answer.accept(packsFolderOf(folder)));
        String title = "Publish “" + pack.title() + "”";
        lastCatalog()
                .ifPresentOrElse(
                        last -> prompts.ask(
                                title,
                                "It goes into the catalog in " + last + ".",
                                List.of(
                                        new Choice("publish", "Publish", () -> answer.accept(last)),
                                        new Choice("chooseCatalog", "Another catalog…", choose),
                                        Choice.CANCEL)),
                        () -> prompts.ask(
                                title,
                                "A catalog is a small web site of your packs, where players find them and their updates. Choose a folder to keep it in: a new one, or one that you have published to.",
                                List.of(new Choice("chooseCatalog", "Choose a folder…", choose), Choice.CANCEL)));
    }

    private Optional<Path> lastCatalog() {
        try {
            return Optional.of(Path.of(preferencesStore.get().catalogFolder()))
                    .filter(folder -> folder.isAbsolute() && Files.isDirectory(folder));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** If the user chooses a catalog's built site, this returns the catalog's folder that the site was built from. */
    private static Path packsFolderOf(Path chosen) {
        Path folder = chosen.toAbsolutePath().normalize();
        return folder.endsWith(SiteBuilder.DEFAULT_OUTPUT) && Files.exists(folder.resolve(CatalogIndex.FILE_NAME))
                ? AssetPaths.folderOf(folder)
                : folder;
    }

    /** Players are offered an update only when the version rises. */
    private void checkVersion(Path source, PackResult built, Path catalog) {
        Path file = Objects.requireNonNull(built.output());
        PackInfo info = infoOf(file).orElseThrow();
        Optional<String> published = newestOtherVersion(catalog, info.id(), file)
                .filter(version -> VersionOrder.compare(version, info.version()) >= 0);
        if (published.isEmpty()) {
            publish(built, catalog);
            return;
        }
        String next = VersionOrder.next(published.get());
        List<Choice> choices = new ArrayList<>(List.of(new Choice("raiseVersion", "Publish as " + next, () -> {
            packLevels.saveDetails(Map.of("version", next));
            export.build(source, (folder, raised) -> checkVersion(folder, raised, catalog));
        })));
        if (published.get().equals(info.version())) {
            choices.add(Choice.harmful("replace", "Replace " + info.version(), () -> publish(built, catalog)));
        }
        choices.add(Choice.CANCEL);
        prompts.ask(
                "The catalog has version " + published.get() + " already",
                "Players who have it are offered an update only if the version is higher.",
                choices);
    }

    /** The newest version of a pack in a catalog, among the files that differ from {@code built}. */
    private static Optional<String> newestOtherVersion(Path catalog, String id, Path built) {
        List<String> versions = new ArrayList<>();
        String key = CatalogEntry.keyOf(id);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(catalog, "*" + PackInfo.EXTENSION)) {
            for (Path file : files) {
                if (CatalogEntry.keyOf(FileNames.of(file)).startsWith(key) && Files.mismatch(file, built) >= 0) {
                    infoOf(file)
                            .filter(other -> CatalogEntry.keyOf(other.id()).equals(key))
                            .ifPresent(other -> versions.add(other.version()));
                }
            }
        } catch (IOException ignored) {
            // Building the site reports a folder or a file that cannot be read.
        }
        return versions.stream().max(VersionOrder::compare);
    }

    private static Optional<PackInfo> infoOf(Path builtPack) {
        try (Pack opened = Pack.open(builtPack)) {
            return Optional.of(opened.info());
        } catch (PackException e) {
            return Optional.empty();
        }
    }

    private void publish(PackResult built, Path catalog) {
        Path file = Objects.requireNonNull(built.output());
        preferencesStore.set("catalogFolder", catalog.toString());
        export.runWithProgress(
                "The pack was not published",
                onProgress -> copyAndBuild(file, catalog, onProgress),
                site -> report(built, site));
    }

    private static SiteResult copyAndBuild(Path file, Path catalog, DoubleConsumer onProgress) {
        Path copy = catalog.resolve(FileNames.of(file));
        try {
            if (Files.notExists(copy) || Files.mismatch(file, copy) >= 0) {
                // The user has agreed to replace this version of this pack, but not a different file that has the same
                // name.
                SafeFiles.copy(file, copy, Ownership.provenBy(existing -> isSameVersion(existing, file)));
            }
        } catch (ForeignFileException e) {
            return SiteResult.failed(List.of(TaskFailures.problem(e)));
        } catch (IOException e) {
            return SiteResult.failed(
                    List.of(Problem.error(ProblemCode.FILE_UNWRITABLE, copy.toString(), FileErrors.cause(e))));
        }
        return SiteBuilder.build(catalog, catalog.resolve(SiteBuilder.DEFAULT_OUTPUT), onProgress);
    }

    private static boolean isSameVersion(Path existing, Path built) {
        PackInfo other = infoOf(existing).orElse(null);
        return other != null
                && infoOf(built)
                        .filter(info -> CatalogEntry.keyOf(info.id()).equals(CatalogEntry.keyOf(other.id())))
                        .filter(info -> info.version().equals(other.version()))
                        .isPresent();
    }

    private void report(PackResult built, SiteResult site) {
        Path output = site.output();
        if (output == null) {
            prompts.showProblems(
                    "The pack was not published",
                    "Any earlier site is still in place.",
                    site.problems(),
                    null,
                    List.of(Choice.CLOSE));
            return;
        }
        Path page = output.resolve("index.html");
        prompts.showProblems(
                "The catalog is ready",
                output + "\nIt lists " + Plurals.count(site.packs(), "pack")
                        + ". Put this folder on any web host, such as GitHub Pages. Players paste its address into the game, under Packs.",
                Stream.concat(built.problems().stream(), site.problems().stream())
                        .toList(),
                null,
                List.of(
                        new Choice("showInFolder", "Show in folder", () -> programs.showInFolder(page)),
                        new Choice("openPage", "Open the page", () -> programs.openInBrowser(page)),
                        Choice.CLOSE));
    }
}
