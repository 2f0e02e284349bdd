package waggle.editor.context;

import java.nio.file.Path;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.analysis.SolverController;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.file.Autosave;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.file.StampLibrary;
import waggle.editor.inspector.InspectorModel;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.ExternalPrograms;
import waggle.editor.pack.PackExport;
import waggle.editor.pack.PackLevelEdits;
import waggle.editor.pack.PackOverview;
import waggle.editor.pack.PackProject;
import waggle.editor.pack.PackPublisher;
import waggle.editor.pack.UndoRouter;
import waggle.editor.pack.WebExport;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.Viewport;
import waggle.editor.tool.manager.ToolManager;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.Problem;
import waggle.tooling.web.WebExporter;

/** All the view models of one editor, wired together. It needs no window. */
public final class EditorContext {
    public final Document document = new Document(LevelTemplates.blank());
    public final SelectionEdits edits = new SelectionEdits(document);
    public final Viewport viewport = new Viewport();
    public final Prompts prompts;
    public final BackgroundJobs jobs;
    public final PreferencesStore preferencesStore;
    public final StampLibrary stamps;
    public final LevelTabs tabs;
    public final LevelSaver saver;
    public final DocumentFile documentFile;
    public final Autosave autosave;
    public final LevelArtCache artCache;
    public final FlightPreview flightPreview;
    public final LevelDiagnostics diagnostics;
    public final SolverController solver;
    public final ToolManager toolManager;
    public final PackProject pack;
    public final PackLevelEdits packLevels;
    public final PackOverview overview;
    public final UndoRouter undo;
    public final PackExport export;
    public final PackPublisher publisher;
    public final WebExport webExport;
    public final LevelOpener opener;
    public final BoardNavigator navigator;
    public final ClipboardService clipboard;
    public final StampService stampService;
    public final GroupService groups;

    /** The editor's own files go under {@code home}. */
    public EditorContext(Path home, Prompts prompts, BackgroundJobs jobs) {
        this.prompts = prompts;
        this.jobs = jobs;
        preferencesStore = new PreferencesStore(home.resolve("editor.json"), prompts::showToast);
        stamps = new StampLibrary(home.resolve("stamps"));
        tabs = new LevelTabs(document, prompts);
        saver = new LevelSaver(tabs, prompts);
        documentFile = new DocumentFile(tabs, saver);
        autosave = new Autosave(tabs, home.resolve("recovery"), prompts, jobs);
        artCache = new LevelArtCache(documentFile, problem -> jobs.onUiThread(() -> prompts.showToast(problem)));
        flightPreview = new FlightPreview(document, jobs, prompts::showToast);
        diagnostics = new LevelDiagnostics(document, documentFile, jobs, prompts::showToast);
        solver = new SolverController(document, flightPreview, jobs, prompts::showToast);
        toolManager = new ToolManager(document, viewport, flightPreview, preferencesStore::get);
        pack = new PackProject(tabs, saver, prompts);
        packLevels = new PackLevelEdits(pack, tabs, saver, prompts);
        overview = new PackOverview(pack, tabs, jobs, prompts::showToast);
        undo = new UndoRouter(tabs, pack, packLevels);
        export = new PackExport(pack, packLevels, tabs, saver, prompts, jobs, this::openAt);
        publisher = new PackPublisher(pack, packLevels, export, preferencesStore, prompts, jobs);
        webExport = new WebExport(
                pack,
                export,
                tabs,
                saver,
                prompts,
                home.resolve("web-preview"),
                new ExternalPrograms(prompts, jobs),
                (request, onProgress) -> WebExporter.find().orElseThrow().export(request, onProgress));
        navigator = new BoardNavigator(document, viewport);
        opener = new LevelOpener(tabs, pack, preferencesStore, prompts);
        clipboard =
                new ClipboardService(document, edits, toolManager, viewport, documentFile, preferencesStore, prompts);
        groups = new GroupService(document, edits, prompts);
        stampService = new StampService(stamps, edits, toolManager, documentFile, prompts);
    }

    private void openAt(Path level, Problem problem) {
        tabs.open(level, () -> navigator.reveal(LevelDiagnostics.affectedIds(problem)));
    }

    /** What the inspector shows now. */
    public InspectorModel inspect() {
        return InspectorModel.of(document, artCache::aspectRatio);
    }
}
