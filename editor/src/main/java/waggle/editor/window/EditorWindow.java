package waggle.editor.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.action.Shortcut;
import waggle.editor.action.ShortcutDispatcher;
import waggle.editor.canvas.BoardCanvas;
import waggle.editor.canvas.CanvasInput;
import waggle.editor.context.EditorContext;
import waggle.editor.dialog.CommandPalette;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.ExportDialog;
import waggle.editor.dialog.FileChoosers;
import waggle.editor.dialog.GuideDialog;
import waggle.editor.dialog.WelcomeDialog;
import waggle.editor.dialog.WindowPrompts;
import waggle.editor.file.AssetImport;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.ExternalPrograms;
import waggle.editor.panel.InspectorPanel;
import waggle.editor.panel.InspectorServices;
import waggle.editor.panel.Thumbnails;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.manager.Tools;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.Toast;
import waggle.game.art.board.MenuImages;
import waggle.game.system.StageSizing;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;
import waggle.game.ui.FxImages;
import waggle.levels.format.PlainText;
import waggle.levels.io.FileNames;

/** One editor window. Creates the view models and the views, and connects them. */
public final class EditorWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    /** The room to leave for the window's frame on a small screen. */
    private static final double FRAME_WIDTH = 4;

    private static final double FRAME_HEIGHT = 40;

    private static final double MIN_WIDTH = 940;
    private static final double MIN_HEIGHT = 520;
    private static final double MIN_CONTENT_HEIGHT = MIN_HEIGHT - FRAME_HEIGHT;
    private static final double MIN_CONTENT_WIDTH = MIN_WIDTH - 20;

    /** How often the recovery files are updated and the open files are checked for external changes. */
    private static final Duration POLL_INTERVAL = Duration.ofMillis(700);

    private final Stage stage;
    private final Runnable onClosed;
    private final DialogLayer dialogs = new DialogLayer();
    private final ActionRegistry actions = new ActionRegistry(this::commitPendingInput);

    private final EditorContext context;
    private final Thumbnails thumbnails;
    private final BoardCanvas board;
    private final InspectorPanel inspector;
    private final PlayTestPane playTestPane;
    private final MainLayout layout;
    private final StackPane root;
    private boolean closed;
    private Optional<Node> quitQuestion = Optional.empty();

    /** The editor's own files go under {@code home}. */
    public EditorWindow(Stage stage, Path home, FileChoosers choosers, Runnable onClosed) {
        this(stage, home, choosers, Tools.ALL, onClosed);
    }

    EditorWindow(Stage stage, Path home, FileChoosers choosers, List<ToolType> tools, Runnable onClosed) {
        this.stage = stage;
        this.onClosed = onClosed;
        Toast toast = new Toast();
        context = new EditorContext(
                home,
                new WindowPrompts(dialogs, choosers, toast::show),
                BackgroundJobs.parallel("editor-background", Platform::runLater));
        thumbnails = new Thumbnails(toast::show);
        board = new BoardCanvas(
                context.document,
                context.viewport,
                context.artCache,
                context.toolManager,
                context.flightPreview,
                context.solver,
                context.preferencesStore,
                context.jobs,
                toast::show);
        inspector = new InspectorPanel(
                context.document,
                context::inspect,
                new InspectorServices(
                        new AssetImport(context.documentFile, context.prompts),
                        thumbnails,
                        picked -> context.toolManager.useEyedropper(context.artCache::colorsOf, picked)));
        playTestPane = new PlayTestPane(
                context.document, context.documentFile, context.flightPreview, context.prompts, this::returnToBoard);
        defineActions(tools);
        layout = new MainLayout(
                context, actions, tools, thumbnails, board.node(), inspector.node(), toast, this::commitPendingInput);
        root = new ScaledRoot(
                MIN_CONTENT_WIDTH, MIN_CONTENT_HEIGHT, layout.node(), playTestPane.node(), dialogs.node());
        applyTheme();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                Math.min(WIDTH, screen.getWidth() - FRAME_WIDTH),
                Math.min(HEIGHT, screen.getHeight() - FRAME_HEIGHT));
        scene.getStylesheets()
                .add(Objects.requireNonNull(EditorWindow.class.getResource("editor.css"))
                        .toExternalForm());
        stage.setScene(scene);
        stage.setMaximized(screen.getHeight() <= HEIGHT);
        listenToKeys(scene);
        listenToModels();
        listenToStage();
    }

    /** Opens the window on a level file or a pack folder, or on the start page if {@code target} is null. */
    public void show(@Nullable Path target) {
        StageSizing.show(stage, MIN_WIDTH, MIN_HEIGHT);
        board.node().requestFocus();
        context.jobs.onUiThreadAfter(POLL_INTERVAL, this::poll);
        try {
            if (target == null) {
                context.opener.openNew(LevelTemplates.blank());
                WelcomeDialog.show(dialogs, context.opener, actions, thumbnails);
            } else {
                context.opener.open(target);
            }
        } catch (RuntimeException | Error thrown) {
            context.prompts.error(
                    "The editor cannot open that", JobFailure.logged(thrown).reason());
        }
        context.autosave.offerRecovery();
        context.solver.runWhile(() -> !context.toolManager.isDragging() && !playTestPane.isShowing());
        context.jobs.submit(
                () -> FxImages.of(MenuImages.editorIcon(128)),
                stage.getIcons()::add,
                failure -> context.prompts.showToast(failure.message("The window's icon cannot be drawn.")));
    }

    /** After an exception that nothing caught, writes the recovery files and tells the user. */
    public void recoverFrom(JobFailure failure, boolean onUiThread) {
        List<Runnable> steps = List.of(
                context.autosave::update,
                () -> context.prompts.showToast(failure.message("Something went wrong, but your work is still here.")),
                () -> {
                    // The game may be half open, or fail again in every frame.
                    if (onUiThread) {
                        playTestPane.stop();
                    }
                });
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (RuntimeException | Error again) {
                // The failure is not rethrown, because that would call this method again without end.
                JobFailure.logged(again);
            }
        }
    }

    public EditorContext context() {
        return context;
    }

    public ActionRegistry actions() {
        return actions;
    }

    /** Whether the board shows the level. A crowded level takes several frames to appear. */
    public boolean isBoardPainted() {
        return board.isPainted();
    }

    /** Whether a play-test is running and takes input. */
    public boolean isPlaying() {
        return playTestPane.takesInput();
    }

    /** Closes without asking, discarding any unsaved changes. */
    public void close() {
        closed = true;
        playTestPane.stop();
        context.solver.runWhile(() -> false);
        context.solver.abort();
        context.autosave.shutDown();
        stage.hide();
        onClosed.run();
    }

    private void defineActions(List<ToolType> tools) {
        FileActions.define(
                actions,
                context.opener,
                context.documentFile,
                context.tabs,
                context.saver,
                context.pack,
                context.webExport,
                context.preferencesStore,
                context.prompts,
                dialogs,
                this::quit);
        EditActions.define(
                actions,
                context.document,
                context.undo,
                context.edits,
                context.toolManager,
                context.clipboard,
                context.stampService);
        GroupActions.define(actions, context.edits, context.groups);
        ArrangeActions.define(
                actions, context.document, context.edits, context.toolManager, tools, context.preferencesStore);
        ToolActions.define(actions, context.toolManager, tools);
        ViewActions.define(
                actions,
                context.document,
                context.viewport,
                context.navigator,
                context.preferencesStore,
                context.prompts);
        LevelActions.define(actions, context.document, context.flightPreview, context.solver, this::play);
        PackActions.define(
                actions,
                context.pack,
                context.packLevels,
                context.export,
                context.publisher,
                context.opener,
                context.prompts,
                new AssetImport(context.documentFile, context.prompts),
                dialogs);
        ActionGroup help = actions.group(EditorMenu.HELP);
        help.add("help.commandPalette", "Command palette…", () -> CommandPalette.show(dialogs, actions))
                .icon(MaterialDesignM.MAGNIFY)
                .shortcuts(Shortcut.ctrlShift(KeyCode.P));
        help.add("help.guide", "Quick guide", () -> GuideDialog.show(dialogs))
                .icon(MaterialDesignH.HELP_CIRCLE_OUTLINE)
                .shortcuts(Shortcut.plain(KeyCode.F1));
        help.add("help.startPage", "Start page", () -> WelcomeDialog.show(dialogs, context.opener, actions, thumbnails))
                .icon(MaterialDesignH.HOME_OUTLINE);
        help.add("help.showLog", "Show the log", new ExternalPrograms(context.prompts, context.jobs)::showLog)
                .icon(MaterialDesignF.FILE_DOCUMENT_OUTLINE);
        PackActions.disableLevelActionsInOverview(actions, context.pack);
    }

    private void listenToKeys(Scene scene) {
        CanvasInput.install(
                scene,
                board.node(),
                context.document,
                context.viewport,
                context.toolManager,
                MainLayout.boardMenu(actions));
        ShortcutDispatcher.install(scene, actions, board.node(), () -> dialogs.isShowing() || playTestPane.isShowing());
        layout.node().addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE && board.node().isFocused()) {
                context.toolManager.escape();
            } else if (press.getCode() == KeyCode.ESCAPE) {
                // This is deferred, so that a field reverts its text before it loses the focus.
                Platform.runLater(layout::focusMainArea);
            }
        });
    }

    private void listenToModels() {
        CoalescedRefresh.on(
                actions::refresh,
                context.document.committedChanged(),
                context.toolManager.toolChanged(),
                context.toolManager.symmetry().changed(),
                context.toolManager.paths().points().changed(),
                context.preferencesStore.changed(),
                context.solver.changed(),
                context.tabs.changed(),
                context.pack.changed(),
                context.export.changed());
        context.flightPreview.changed().listen(() -> {
            if (!context.document.isPreviewing()) {
                actions.refresh();
            }
        });
        CoalescedRefresh.on(
                this::showTitle,
                context.document.committedChanged(),
                context.documentFile.changed(),
                context.pack.changed());
        context.preferencesStore.changed().listen(this::applyTheme);
        context.toolManager.toolChanged().listen(this::returnToBoard);
        context.toolManager.changed().listen(context.solver::update);
        context.tabs.selected().listen(this::returnToBoard);
        dialogs.allClosed().listen(this::returnToBoard);
        ExportDialog.install(dialogs, context.export);
    }

    private void listenToStage() {
        stage.setOnCloseRequest(request -> {
            request.consume();
            commitPendingInput();
            quit();
        });
        stage.outputScaleXProperty().addListener(scale -> board.repaintAll());
        stage.focusedProperty().addListener((focus, was, focused) -> {
            // The user may have been changing pictures, or the pack's folder, in another program.
            if (focused && !context.document.level().assets().isEmpty()) {
                context.artCache.reload();
                context.diagnostics.check();
            }
            if (focused) {
                context.overview.recheck();
            }
        });
        root.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !dialogs.isShowing() && !playTestPane.isShowing()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(drop -> {
            commitPendingInput();
            drop.getDragboard().getFiles().forEach(file -> context.opener.open(file.toPath()));
            drop.setDropCompleted(true);
        });
    }

    /** Ends any drag and commits any field being edited, so that an action sees the result. */
    private void commitPendingInput() {
        context.toolManager.release();
        context.toolManager.textEditing().commit();
        inspector.commit();
    }

    private void play() {
        context.toolManager.finish();
        playTestPane.start();
        layout.node().setVisible(!playTestPane.isShowing());
    }

    private void returnToBoard() {
        if (!playTestPane.isShowing() && !dialogs.isShowing()) {
            layout.node().setVisible(true);
            layout.focusMainArea();
            context.solver.update();
        }
    }

    private void quit() {
        // On macOS, Cmd+Q arrives twice: as a key, and as the system's request to close.
        if (quitQuestion.isPresent() && quitQuestion.equals(dialogs.top())) {
            return;
        }
        playTestPane.stop();
        layout.node().setVisible(true);
        context.saver.confirmClose(context.tabs.all(), this::close);
        quitQuestion = dialogs.top();
    }

    private void poll() {
        if (closed) {
            return;
        }
        // The next poll is scheduled first, so that a failure in this poll does not end the autosaves.
        context.jobs.onUiThreadAfter(POLL_INTERVAL, this::poll);

        context.autosave.update();
        if (!dialogs.isShowing() && !playTestPane.isShowing()) {
            context.tabs.checkDisk();
            context.overview.checkDisk();
        }
    }

    private void applyTheme() {
        boolean dark = context.preferencesStore.get().dark();
        String theme = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
        if (!Objects.equals(theme, Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(theme);
        }
        root.getStyleClass().remove("dark");
        if (dark) {
            root.getStyleClass().add("dark");
        }
    }

    private void showTitle() {
        if (context.pack.isOverviewShown()) {
            stage.setTitle(PlainText.of(context.pack.title()) + " – Waggle editor");
            return;
        }
        String file = context.documentFile
                .file()
                .map(path -> " (" + FileNames.of(path) + ")")
                .orElse("");
        stage.setTitle((context.documentFile.isDirty() ? "*" : "")
                + PlainText.of(context.document.level().name()) + file + " – Waggle editor");
    }
}
