package waggle.editor.bench;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import waggle.editor.analysis.Findings;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolveRun;
import waggle.editor.background.Threads;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.edit.Shapes;
import waggle.editor.edit.Templates;
import waggle.editor.file.Autosave;
import waggle.editor.file.FileNames;
import waggle.editor.file.Prompts;
import waggle.editor.file.Recovery;
import waggle.editor.file.Session;
import waggle.editor.file.Stamps;
import waggle.editor.pack.PackExport;
import waggle.editor.pack.PackLevels;
import waggle.editor.pack.PackProject;
import waggle.editor.settings.Settings;
import waggle.editor.tool.Toolbox;
import waggle.editor.tool.Viewport;
import waggle.levels.asset.Assets;
import waggle.levels.json.Problem;
import waggle.levels.model.Level;
import waggle.levels.pack.PackInfo;

/** All the view models of one editor, wired together. It needs no window. */
public final class Workbench {
    public final Document document = new Document(Templates.blank());
    public final SelectionEdits edits = new SelectionEdits(document);
    public final Viewport viewport = new Viewport();
    public final Prompts prompts;
    public final Threads threads;
    public final Settings settings;
    public final Stamps stamps;
    public final Session session;
    public final Autosave autosave;
    public final Artwork artwork;
    public final FlightPreview flight;
    public final Findings findings;
    public final SolveRun solver;
    public final Toolbox toolbox;
    public final PackProject pack;
    public final PackLevels packLevels;
    public final PackExport export;

    /** The editor's own files go under {@code home}. */
    public Workbench(Path home, Prompts prompts, Threads threads) {
        this.prompts = prompts;
        this.threads = threads;
        settings = new Settings(home.resolve("editor.json"), prompts::note);
        stamps = new Stamps(home.resolve("stamps"));
        session = new Session(document, prompts);
        autosave = new Autosave(session, new Recovery(home.resolve("recovery")), prompts, threads);
        artwork = new Artwork(session, problem -> threads.foreground().execute(() -> prompts.note(problem)));
        flight = new FlightPreview(document, threads);
        findings = new Findings(document, session, threads);
        solver = new SolveRun(document, flight, threads);
        toolbox = new Toolbox(document, viewport, flight, settings::get);
        pack = new PackProject(document, session, prompts);
        packLevels = new PackLevels(pack, document, session, prompts);
        export = new PackExport(pack, session, prompts, threads, this::openAt);
        document.loaded().listen(this::fitBoard);
        session.changed().listen(this::rememberFile);
    }

    /** Opens a level file or a pack folder, once any unsaved work is dealt with. A missing file is a new level. */
    public void open(Path target) {
        if (Files.isDirectory(target)) {
            pack.open(target);
        } else if (FileNames.of(target).endsWith(PackInfo.ENDING)) {
            prompts.error(
                    "A built pack cannot be edited",
                    "Open the folder that " + FileNames.of(target) + " was made from.");
        } else if (Files.notExists(target) && FileNames.of(target).endsWith(".json")) {
            session.leave(() -> session.begin(Templates.blank(FileNames.stem(target)), target));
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
            viewport.reveal(Shapes.bounds(document.selected()));
        }
    }

    public void fitBoard() {
        viewport.fit(Shapes.board(document.level()));
    }

    private void openAt(Path level, Problem problem) {
        session.leave(() -> session.open(level, () -> reveal(Findings.culprit(problem))));
    }

    private void rememberFile() {
        session.file()
                .filter(Files::exists)
                .map(file -> Assets.packFolderOf(file).orElse(file))
                .ifPresent(opened -> {
                    if (!settings.get().withRecent(opened).equals(settings.get())) {
                        settings.update(old -> old.withRecent(opened));
                    }
                });
    }
}
