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
import waggle.editor.action.Actions;
import waggle.editor.action.Shortcut;
import waggle.editor.action.ShortcutDispatcher;
import waggle.editor.background.Threads;
import waggle.editor.bench.Workbench;
import waggle.editor.board.BoardInput;
import waggle.editor.board.BoardView;
import waggle.editor.dialog.CommandPalette;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.ExportDialog;
import waggle.editor.dialog.FileChoosers;
import waggle.editor.dialog.GuideDialog;
import waggle.editor.dialog.WelcomeDialog;
import waggle.editor.dialog.WindowPrompts;
import waggle.editor.edit.Templates;
import waggle.editor.file.AssetImport;
import waggle.editor.file.FileNames;
import waggle.editor.panel.InspectorPanel;
import waggle.editor.panel.Thumbnails;
import waggle.editor.widget.Refresh;
import waggle.editor.widget.Toast;
import waggle.game.art.Pictures;
import waggle.game.boot.Windows;
import waggle.levels.json.PlainText;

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
    private final Actions actions = new Actions(this::settle);
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(Threads::daemon);
    private final Workbench bench;
    private final Thumbnails thumbnails;
    private final BoardView board;
    private final InspectorPanel inspector;
    private final PlayPane playPane;
    private final Workroom workroom;
    private final StackPane root;
    private @Nullable Future<?> heartbeat;

    /** The editor's own files go under {@code home}. */
    public EditorWindow(Stage stage, Path home, FileChoosers choosers, Runnable onClosed) {
        this.stage = stage;
        this.onClosed = onClosed;
        Toast toast = new Toast();
        bench = new Workbench(
                home, new WindowPrompts(dialogs, choosers, toast::show), Threads.reportingTo(Platform::runLater));
        thumbnails = new Thumbnails(bench.threads);
        board = new BoardView(bench);
        inspector = new InspectorPanel(bench.document, new AssetImport(bench.session, bench.prompts));
        playPane = new PlayPane(bench, this::returnToBoard);
        defineActions();
        workroom = new Workroom(bench, actions, thumbnails, board.node(), inspector.node(), toast);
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
        Windows.show(stage, LEAST_WIDTH, LEAST_HEIGHT);
        board.node().requestFocus();
        if (target == null) {
            bench.begin(Templates.blank());
            WelcomeDialog.show(dialogs, bench, actions, thumbnails);
        } else {
            bench.open(target);
        }
        bench.autosave.offerOrphans();
        bench.threads.background().execute(() -> {
            Image icon = Pictures.editorIcon(128);
            Platform.runLater(() -> stage.getIcons().add(icon));
        });
        heartbeat = heart.scheduleWithFixedDelay(
                () -> Platform.runLater(this::beat), HEARTBEAT_MILLIS, HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);
    }

    public Workbench bench() {
        return bench;
    }

    public Actions actions() {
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
        bench.solver.stop();
        bench.autosave.end();
        stage.hide();
        onClosed.run();
    }

    private void defineActions() {
        FileActions.defineFile(actions, bench, dialogs, this::quit);
        EditActions.defineEdit(actions, bench);
        EditActions.defineArrange(actions, bench);
        BoardActions.defineTools(actions, bench.toolbox);
        BoardActions.defineView(actions, bench);
        BoardActions.defineLevel(actions, bench, this::play);
        FileActions.definePack(actions, bench, dialogs);
        ActionGroup help = actions.group("Help");
        help.add("Command palette…", () -> CommandPalette.show(dialogs, actions))
                .icon(MaterialDesignM.MAGNIFY)
                .keys(Shortcut.ctrlShift(KeyCode.P));
        help.add("Quick guide", () -> GuideDialog.show(dialogs))
                .icon(MaterialDesignH.HELP_CIRCLE_OUTLINE)
                .keys(Shortcut.plain(KeyCode.F1));
        help.add("Start page", () -> WelcomeDialog.show(dialogs, bench, actions, thumbnails))
                .icon(MaterialDesignH.HOME_OUTLINE);
    }

    private void listenToKeys(Scene scene) {
        BoardInput.install(scene, board.node(), bench.viewport, bench.toolbox, Workroom.boardMenu(actions));
        ShortcutDispatcher.install(scene, actions, board.node(), () -> dialogs.isShowing() || playPane.isShowing());
        workroom.node().addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE && board.node().isFocused()) {
                bench.toolbox.escape();
            } else if (press.getCode() == KeyCode.ESCAPE) {
                // Later, so that a field has dropped its typing before it loses the focus.
                Platform.runLater(board.node()::requestFocus);
            }
        });
    }

    private void listenToModels() {
        Refresh.on(
                actions::refresh,
                bench.document.settled(),
                bench.toolbox.switched(),
                bench.settings.changed(),
                bench.solver.changed(),
                bench.pack.changed(),
                bench.export.changed());
        bench.flight.changed().listen(() -> {
            if (!bench.document.isPreviewing()) {
                actions.refresh();
            }
        });
        Refresh.on(this::showTitle, bench.document.settled(), bench.session.changed());
        bench.settings.changed().listen(this::applyTheme);
        bench.toolbox.switched().listen(this::returnToBoard);
        dialogs.emptied().listen(this::returnToBoard);
        ExportDialog.follow(dialogs, bench.export);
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
            if (focused && !bench.document.level().assets().isEmpty()) {
                bench.artwork.reload();
                bench.findings.check();
            }
            if (focused) {
                bench.pack.refresh();
            }
        });
        root.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !dialogs.isShowing() && !playPane.isShowing()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(drop -> {
            settle();
            drop.getDragboard().getFiles().stream().findFirst().ifPresent(file -> bench.open(file.toPath()));
            drop.setDropCompleted(true);
        });
    }

    /** Ends whatever the hands are in the middle of, so that an action sees its result. */
    private void settle() {
        bench.toolbox.letGo();
        inspector.commit();
    }

    private void play() {
        bench.toolbox.finish();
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
        bench.session.leave(this::close);
    }

    private void beat() {

        bench.autosave.update();
        if (!dialogs.isShowing() && !playPane.isShowing()) {
            bench.session.checkDisk();
        }
    }

    private void applyTheme() {
        boolean dark = bench.settings.get().dark();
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
        String file = bench.session
                .file()
                .map(path -> " (" + FileNames.of(path) + ")")
                .orElse("");
        stage.setTitle((bench.session.isDirty() ? "*" : "")
                + PlainText.of(bench.document.level().name()) + file + " – Waggle editor");
    }
}
