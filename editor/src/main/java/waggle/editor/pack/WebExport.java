package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.editor.file.LevelRelocation;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.AssetPaths;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.web.WebCaches;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

/** Exports the open level or pack as pages for a browser, or shows it in a browser at once. */
public final class WebExport {
    private static final String NOT_EXPORTED = "The pages were not made";

    /** What is exported, and the place and the name, without an extension, of its pages. */
    private record ExportTarget(String title, Path source, Path folder, String name) {}

    private final PackProject pack;
    private final PackExport export;
    private final LevelTabs tabs;
    private final LevelSaver saver;
    private final Prompts prompts;
    private final Path previewFolder;
    private final ExternalPrograms programs;
    private final BiFunction<WebRequest, DoubleConsumer, WebResult> exporter;

    /** {@code previewFolder} must be a folder of Waggle's own, because each preview empties a part of it. */
    public WebExport(
            PackProject pack,
            PackExport export,
            LevelTabs tabs,
            LevelSaver saver,
            Prompts prompts,
            Path previewFolder,
            ExternalPrograms programs,
            BiFunction<WebRequest, DoubleConsumer, WebResult> exporter) {
        this.pack = pack;
        this.export = export;
        this.tabs = tabs;
        this.saver = saver;
        this.prompts = prompts;
        this.previewFolder = previewFolder;
        this.programs = programs;
        this.exporter = exporter;
    }

    /** Whether an export of any kind is under way. */
    public boolean isBusy() {
        return export.isRunning();
    }

    public void start() {
        if (pack.isOverviewShown()) {
            exportPack();
        } else if (pack.containsOpenLevel()) {
            prompts.ask(
                    "Export for the web",
                    "“%s” is a level of “%s”.".formatted(tabs.current().level().name(), pack.title()),
                    List.of(
                            new Choice("wholePack", "The whole pack", this::exportPack),
                            new Choice("onlyLevel", "Only this level", this::exportLevel),
                            Choice.CANCEL));
        } else {
            exportLevel();
        }
    }

    private void exportPack() {
        export.confirm(folder -> askForForm(new ExportTarget(
                pack.title(),
                folder,
                folder.resolve(PackScaffold.OUTPUT_FOLDER),
                FileNameSlugs.slug(pack.info().map(PackInfo::id).orElse(""), "pack"))));
    }

    private void exportLevel() {
        LevelTab tab = tabs.current();
        Path file = tab.file().orElse(null);
        if (file == null || tab.isDirty() || Files.notExists(file)) {
            prompts.ask(
                    "Save “" + tab.level().name() + "” first?",
                    "The pages are made from the level's file.",
                    List.of(
                            new Choice("saveAndExport", "Save and export", () -> saver.save(tab, this::exportLevel)),
                            Choice.CANCEL));
            return;
        }
        // The pages of a pack's level stay out of the folder of its sources.
        Path folder = AssetResolver.packFolderOf(file)
                .map(root -> root.resolve(PackScaffold.OUTPUT_FOLDER).resolve("levels"))
                .orElse(AssetPaths.folderOf(file));
        askForForm(new ExportTarget(tab.level().name(), file, folder, FileNames.stem(file)));
    }

    private void askForForm(ExportTarget target) {
        // A pack's folder has the name that the web command gives it, so that either one updates the other's pages.
        String folderName = Files.isDirectory(target.source) ? "web" : target.name + "-web";
        prompts.ask(
                "Export “" + target.title + "” for the web",
                "One page holds everything, and can be sent in a message. A zip is what a game portal takes. A folder"
                        + " goes on any web host, and gives you a link to share.",
                List.of(
                        form("page", "One page", target, target.name + ".html", "Send this file to a friend."),
                        form("zip", "A zip", target, target.name + ".zip", "Upload it to a portal as an HTML game."),
                        form("folder", "A folder", target, folderName, "Put it on a web host, and share its address."),
                        Choice.CANCEL));
    }

    private Choice form(String id, String label, ExportTarget target, String outputName, String advice) {
        WebRequest request = WebRequest.of(target.source, target.folder.resolve(outputName));
        return new Choice(
                id,
                label,
                () -> export.runWithProgress(
                        NOT_EXPORTED,
                        onProgress -> exporter.apply(request, onProgress),
                        result -> report(result, advice)));
    }

    private void report(WebResult result, String advice) {
        Path output = result.output();
        if (output == null) {
            showProblems(NOT_EXPORTED, "Any earlier pages are still in place.", result, List.of(Choice.CLOSE));
            return;
        }
        Path page = Files.isDirectory(output) ? output.resolve("index.html") : output;
        List<Choice> choices = new ArrayList<>();
        if (FileNames.of(page).endsWith(".html")) {
            choices.add(new Choice("openPage", "Open the page", () -> programs.openInBrowser(page)));
        }
        choices.add(new Choice("showInFolder", "Show in folder", () -> programs.showInFolder(page)));
        choices.add(Choice.CLOSE);
        String message = "%s\n%s, %s. %s"
                .formatted(output, Plurals.count(result.levels(), "level"), ByteSize.text(result.bytes()), advice);
        showProblems("Ready for the web", message, result, choices);
    }

    private void showProblems(String title, String message, WebResult result, List<Choice> choices) {
        prompts.showProblems(
                title,
                message,
                result.problems().stream().sorted(Problem.ERRORS_FIRST).toList(),
                null,
                choices);
    }

    /** Opens the level in a browser as it is now, saved or not. From the overview, it opens the whole pack. */
    public void preview() {
        preview(programs::openInBrowser);
    }

    void preview(Consumer<Path> browser) {
        if (pack.isOverviewShown()) {
            export.confirm(folder -> bakePreview(onProgress -> bakePreviewOf(folder, onProgress), browser));
            return;
        }
        Level level = tabs.current().level();
        Path folder = tabs.current().folder();
        bakePreview(onProgress -> bakePreviewOf(level, folder, onProgress), browser);
    }

    private void bakePreview(Function<DoubleConsumer, WebResult> job, Consumer<Path> browser) {
        export.runWithProgress("There is no preview", job, result -> {
            Path page = result.output();
            if (page == null) {
                showProblems("There is no preview", "Fix these errors first.", result, List.of(Choice.CLOSE));
            } else {
                prompts.showToast("Opening the browser…");
                browser.accept(page);
            }
        });
    }

    private WebResult bakePreviewOf(Path source, DoubleConsumer onProgress) {
        return exporter.apply(WebRequest.of(source, previewFolder.resolve("preview.html")), onProgress);
    }

    /** The exporter reads files, so it gets a copy of the level, with the pictures and music that it uses. */
    private WebResult bakePreviewOf(Level level, @Nullable Path folder, DoubleConsumer onProgress) {
        Path copies = previewFolder.resolve("source");
        Path copy = copies.resolve("level.json");
        try {
            if (Files.exists(copies)) {
                WebCaches.delete(copies);
            }
            Level moved = folder == null
                    ? level
                    : level.mapAssets(LevelRelocation.copyAssets(level.assets(), folder.toString(), copy));
            RecordWriter.save(moved, copy, Ownership.inOwnFolder(copies));
        } catch (IOException e) {
            return WebResult.failed(List.of(Problem.unwritable(copy.toString(), e)));
        }
        return bakePreviewOf(copy, onProgress);
    }
}
