package waggle.editor.context;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.analysis.SolverController;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.file.Autosave;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.FileNameSlugs;
import waggle.editor.file.Prompts;
import waggle.editor.file.RecoveryStore;
import waggle.editor.file.StampLibrary;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.pack.PackExport;
import waggle.editor.pack.PackLevelEdits;
import waggle.editor.pack.PackProject;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.ToolManager;
import waggle.editor.tool.Viewport;
import waggle.levels.asset.AssetResolver;
import waggle.levels.format.Problem;
import waggle.levels.model.Level;
import waggle.levels.pack.PackInfo;

/** All the view models of one editor, wired together. It needs no window. */
public final class EditorContext {
    public final Document document = new Document(LevelTemplates.blank());
    public final SelectionEdits edits = new SelectionEdits(document);
    public final Viewport viewport = new Viewport();
    public final Prompts prompts;
    public final EditorExecutors threads;
    public final PreferencesStore settings;
    public final StampLibrary stamps;
    public final DocumentFile session;
    public final Autosave autosave;
    public final LevelArtCache artwork;
    public final FlightPreview flight;
    public final LevelDiagnostics diagnostics;
    public final SolverController solver;
    public final ToolManager toolbox;
    public final PackProject pack;
    public final PackLevelEdits packLevels;
    public final PackExport export;

    /** The editor's own files go under {@code home}. */
    public EditorContext(Path home, Prompts prompts, EditorExecutors threads) {
        this.prompts = prompts;
        this.threads = threads;
        settings = new PreferencesStore(home.resolve("editor.json"), prompts::note);
        stamps = new StampLibrary(home.resolve("stamps"));
        session = new DocumentFile(document, prompts);
        autosave = new Autosave(session, new RecoveryStore(home.resolve("recovery")), prompts, threads);
        artwork = new LevelArtCache(session, problem -> threads.foreground().execute(() -> prompts.note(problem)));
        flight = new FlightPreview(document, threads);
        diagnostics = new LevelDiagnostics(document, session, threads);
        solver = new SolverController(document, flight, threads);
        toolbox = new ToolManager(document, viewport, flight, settings::get);
        pack = new PackProject(document, session, prompts);
        packLevels = new PackLevelEdits(pack, document, session, prompts);
        export = new PackExport(pack, session, prompts, threads, this::openAt);
        document.loaded().listen(this::fitBoard);
        session.changed().listen(this::rememberFile);
    }

    /** Opens a level file or a pack folder, once any unsaved work is dealt with. A missing file is a new level. */
    public void open(Path target) {
        if (Files.isDirectory(target)) {
            pack.open(target);
        } else if (FileNameSlugs.of(target).endsWith(PackInfo.ENDING)) {
            prompts.error(
                    "A built pack cannot be edited",
                    "Open the folder that " + FileNameSlugs.of(target) + " was made from.");
        } else if (Files.notExists(target) && FileNameSlugs.of(target).endsWith(".json")) {
            session.leave(() -> session.begin(LevelTemplates.blank(FileNameSlugs.stem(target)), target));
        } else {
            session.leave(() -> session.open(target, () -> {}));
        }
    }

    /** Starts on a level that has no file, once any unsaved work is dealt with. */
    public void begin(Level level) {
        session.leave(() -> session.begin(level, null));
    }

    /** The recent levels and packs that are still there. */
    public List<Path> recent() {
        return settings.get().recent().stream()
                .flatMap(name -> {
                    try {
                        return Stream.of(Path.of(name)).filter(Files::exists);
                    } catch (InvalidPathException e) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    /** Selects pieces, and brings them into sight. */
    public void reveal(Collection<String> ids) {
        document.select(ids);
        if (!document.selection().isEmpty()) {
            viewport.reveal(ObjectGeometry.bounds(document.selected()));
        }
    }

    public void fitBoard() {
        viewport.fit(ObjectGeometry.board(document.level()));
    }

    private void openAt(Path level, Problem problem) {
        session.leave(() -> session.open(level, () -> reveal(LevelDiagnostics.culprit(problem))));
    }

    private void rememberFile() {
        session.file()
                .filter(Files::exists)
                .map(file -> AssetResolver.packFolderOf(file).orElse(file))
                .ifPresent(opened -> {
                    if (!settings.get().withRecent(opened).equals(settings.get())) {
                        settings.update(old -> old.withRecent(opened));
                    }
                });
    }
}
