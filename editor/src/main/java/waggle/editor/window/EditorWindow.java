package waggle.editor.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.Shortcut;
import waggle.editor.action.ShortcutDispatcher;
import waggle.editor.canvas.BoardCanvas;
import waggle.editor.canvas.CanvasInput;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.context.EditorContext;
import waggle.editor.dialog.CommandPalette;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.ExportDialog;
import waggle.editor.dialog.FileChoosers;
import waggle.editor.dialog.GuideDialog;
import waggle.editor.dialog.WelcomeDialog;
import waggle.editor.dialog.WindowPrompts;
import waggle.editor.file.AssetImport;
import waggle.editor.file.FileNameSlugs;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.panel.InspectorPanel;
import waggle.editor.panel.Thumbnails;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.Toast;
import waggle.game.art.MenuImages;
import waggle.game.startup.StageSizing;
import waggle.levels.format.PlainText;

/** One editor in one stage: its view models, its views and the keys that join them. */
public final class EditorWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    /** Room on a small screen for the window's frame. */
    private static final double FRAME_WIDTH = 4;

    private static final double FRAME_HEIGHT = 40;

    private static final double LEAST_WIDTH = 940;
    private static final double LEAST_HEIGHT = 520;

    /** How often the recovery copy is brought up to date, and the file on the disk looked at. */
    private static final long HEARTBEAT_MILLIS = 700;

    private final Stage stage;
    private final Runnable onClosed;
    private final DialogLayer dialogs = new DialogLayer();
    private final ActionRegistry actions = new ActionRegistry(this::settle);
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(EditorExecutors::daemon);
    private final EditorContext context;
    private final Thumbnails thumbnails;
    private final BoardCanvas board;
    private final InspectorPanel inspector;
    private final PlayTestPane playPane;
    private final MainLayout workroom;
    private final StackPane root;
    private @Nullable Future<?> heartbeat;

    /** The editor's own files go under {@code home}. */
    public EditorWindow(Stage stage, Path home, FileChoosers choosers, Runnable onClosed) {
        this.stage = stage;
        this.onClosed = onClosed;
        Toast toast = new Toast();
        context = new EditorContext(
                home,
                new WindowPrompts(dialogs, choosers, toast::show),
                EditorExecutors.reportingTo(Platform::runLater));
        thumbnails = new Thumbnails(context.threads);
        board = new BoardCanvas(context);
        inspector = new InspectorPanel(context.document, new AssetImport(context.session, context.prompts));
        playPane = new PlayTestPane(context, this::returnToBoard);
        defineActions();
        workroom = new MainLayout(context, actions, thumbnails, board.node(), inspector.node(), toast);
        root = new StackPane(workroom.node(), playPane.node(), dialogs.node());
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

    /** Opens on a level file or a pack folder, or with null on the start page. */
    public void show(@Nullable Path target) {
        StageSizing.show(stage, LEAST_WIDTH, LEAST_HEIGHT);
        board.node().requestFocus();
        if (target == null) {
            context.begin(LevelTemplates.blank());
            WelcomeDialog.show(dialogs, context, actions, thumbnails);
        } else {
            context.open(target);
        }
        context.autosave.offerOrphans();
        context.threads.background().execute(() -> {
            Image icon = MenuImages.editorIcon(128);
            Platform.runLater(() -> stage.getIcons().add(icon));
        });
        heartbeat = heart.scheduleWithFixedDelay(
                () -> Platform.runLater(this::beat), HEARTBEAT_MILLIS, HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);
    }

    public EditorContext bench() {
        return context;
    }

    public ActionRegistry actions() {
        return actions;
    }

    /** Whether a play-test is running and takes input. */
    public boolean isPlaying() {
        return playPane.takesInput();
    }

    /** Closes at once, giving up any unsaved work. */
    public void close() {
        if (heartbeat != null) {
            heartbeat.cancel(false);
        }
        heart.shutdown();
        playPane.stop();
        context.solver.stop();
        context.autosave.end();
        stage.hide();
        onClosed.run();
    }

    private void defineActions() {
        FileActions.defineFile(actions, context, dialogs, this::quit);
        EditActions.defineEdit(actions, context);
        EditActions.defineArrange(actions, context);
        BoardActions.defineTools(actions, context.toolbox);
        BoardActions.defineView(actions, context);
        BoardActions.defineLevel(actions, context, this::play);
        FileActions.definePack(actions, context, dialogs);
        ActionGroup help = actions.group("Help");
        help.add("Command palette…", () -> CommandPalette.show(dialogs, actions))
                .icon(MaterialDesignM.MAGNIFY)
                .keys(Shortcut.ctrlShift(KeyCode.P));
        help.add("Quick guide", () -> GuideDialog.show(dialogs))
                .icon(MaterialDesignH.HELP_CIRCLE_OUTLINE)
                .keys(Shortcut.plain(KeyCode.F1));
        help.add("Start page", () -> WelcomeDialog.show(dialogs, context, actions, thumbnails))
                .icon(MaterialDesignH.HOME_OUTLINE);
    }

    private void listenToKeys(Scene scene) {
        CanvasInput.install(scene, board.node(), context.viewport, context.toolbox, MainLayout.boardMenu(actions));
        ShortcutDispatcher.install(scene, actions, board.node(), () -> dialogs.isShowing() || playPane.isShowing());
        workroom.node().addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE && board.node().isFocused()) {
                context.toolbox.escape();
            } else if (press.getCode() == KeyCode.ESCAPE) {
                // Later, so that a field has dropped its typing before it loses the focus.
                Platform.runLater(board.node()::requestFocus);
            }
        });
    }

    private void listenToModels() {
        CoalescedRefresh.on(
                actions::refresh,
                context.document.settled(),
                context.toolbox.switched(),
                context.settings.changed(),
                context.solver.changed(),
                context.pack.changed(),
                context.export.changed());
        context.flight.changed().listen(() -> {
            if (!context.document.isPreviewing()) {
                actions.refresh();
            }
        });
        CoalescedRefresh.on(this::showTitle, context.document.settled(), context.session.changed());
        context.settings.changed().listen(this::applyTheme);
        context.toolbox.switched().listen(this::returnToBoard);
        dialogs.emptied().listen(this::returnToBoard);
        ExportDialog.follow(dialogs, context.export);
    }

    private void listenToStage() {
        stage.setOnCloseRequest(request -> {
            request.consume();
            settle();
            quit();
        });
        stage.outputScaleXProperty().addListener(scale -> board.repaintAll());
        stage.focusedProperty().addListener((focus, was, focused) -> {
            // The designer may have been changing pictures, or the pack's folder, in another program.
            if (focused && !context.document.level().assets().isEmpty()) {
                context.artwork.reload();
                context.diagnostics.check();
            }
            if (focused) {
                context.pack.refresh();
            }
        });
        root.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !dialogs.isShowing() && !playPane.isShowing()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(drop -> {
            settle();
            drop.getDragboard().getFiles().stream().findFirst().ifPresent(file -> context.open(file.toPath()));
            drop.setDropCompleted(true);
        });
    }

    /** Ends whatever the hands are in the middle of, so that an action sees its result. */
    private void settle() {
        context.toolbox.letGo();
        inspector.commit();
    }

    private void play() {
        context.toolbox.finish();
        playPane.start();
        workroom.node().setVisible(!playPane.isShowing());
    }

    private void returnToBoard() {
        if (!playPane.isShowing() && !dialogs.isShowing()) {
            workroom.node().setVisible(true);
            board.node().requestFocus();
        }
    }

    private void quit() {
        playPane.stop();
        workroom.node().setVisible(true);
        context.session.leave(this::close);
    }

    private void beat() {

        context.autosave.update();
        if (!dialogs.isShowing() && !playPane.isShowing()) {
            context.session.checkDisk();
        }
    }

    private void applyTheme() {
        boolean dark = context.settings.get().dark();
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
        String file = context.session
                .file()
                .map(path -> " (" + FileNameSlugs.of(path) + ")")
                .orElse("");
        stage.setTitle((context.session.isDirty() ? "*" : "")
                + PlainText.of(context.document.level().name()) + file + " – Waggle editor");
    }
}
