package waggle.editor.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;
import waggle.editor.context.EditorContext;
import waggle.editor.dialog.FileChoosers;
import waggle.editor.file.Prompts;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.manager.Tools;
import waggle.game.system.JavaFx;
import waggle.levels.model.Point;

/** A real editor window with no display, driven by mouse and keys. */
abstract class EditorWindowFixture {
    private static final int TIMEOUT_SECONDS = 60;

    @TempDir
    Path folder;

    final FxRobot robot = new FxRobot();
    EditorWindow window;
    EditorContext context;
    Stage stage;

    /** What the next file chooser gives. */
    volatile Path chosenFile;

    @BeforeAll
    static void startToolkit() {
        JavaFx.startHeadless();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        robot.interact(window::close);
        WaitForAsyncUtils.checkException();
    }

    /** Whether the solver searches after each edit, which keeps a processor busy. */
    boolean needsSolver() {
        return false;
    }

    void show(Path target) {
        show(target, Tools.ALL);
    }

    void show(Path target, List<ToolType> tools) {
        FileChoosers choosers = new FileChoosers() {
            @Override
            public List<Path> open(String title, Prompts.FileType type, Path start, boolean several) {
                return List.of(chosenFile);
            }

            @Override
            public Optional<Path> save(Path start, String name) {
                return Optional.of(chosenFile);
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.of(chosenFile);
            }
        };
        robot.interact(() -> {
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            window = new EditorWindow(stage, folder.resolve("home"), choosers, tools, () -> {});
            context = window.context();
            window.show(target);
            // JavaFX lays out a transparent node and gives it input, but skips its pixels. A snapshot of a child
            // still has them.
            stage.getScene().getRoot().setOpacity(0);
            if (!needsSolver()) {
                context.solver.runWhile(() -> false);
            }
        });
        robot.targetWindow(stage);
        await(() -> stage.isFocused() && find("#field-name").isPresent());
    }

    void click(String query) {
        clickAt(centreOf(query));
    }

    void hover(String query) {
        moveTo(centreOf(query));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void dragOntoBoard(String query, double x, double y) {
        Point2D from = centreOf(query);
        moveTo(from);
        robot.press(MouseButton.PRIMARY);
        List.of(from.add(12, 0), onScreen(x, y).add(5, 5), onScreen(x, y)).forEach(this::moveTo);
        robot.release(MouseButton.PRIMARY);
    }

    void drag(String query, double dx, double dy) {
        Point2D from = centreOf(query);
        moveTo(from);
        robot.press(MouseButton.PRIMARY);
        moveTo(from.add(dx, dy));
        robot.release(MouseButton.PRIMARY);
    }

    private Point2D centreOf(String query) {
        await(() -> find(query).isPresent());
        return read(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            Node node = find(query).orElseThrow();
            scrollTo(node);
            return node.localToScreen(
                    node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
        });
    }

    /** A field that is scrolled out of sight would miss the click. */
    private static void scrollTo(Node node) {
        for (Node parent = node.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrollPane pane) {
                double viewHeight = pane.getViewportBounds().getHeight();
                double hidden = pane.getContent().getLayoutBounds().getHeight() - viewHeight;
                double y = node.localToScene(node.getLayoutBounds()).getCenterY()
                        - pane.localToScene(0, 0).getY();
                if (hidden > 0 && (y < 0 || y > viewHeight)) {
                    pane.setVvalue(pane.getVvalue() + (y - viewHeight / 2) / hidden);
                    pane.layout();
                }
            }
        }
    }

    void clickBoard(double x, double y) {
        clickAt(onScreen(x, y));
    }

    void dragBoard(double fromX, double fromY, double toX, double toY) {
        moveTo(onScreen(fromX, fromY));
        robot.press(MouseButton.PRIMARY);
        moveTo(onScreen(toX, toY));
        robot.release(MouseButton.PRIMARY);
    }

    /** Types into a field, and leaves the text there without Enter. */
    void typeInto(String query, String text) {
        click(query);
        robot.push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
    }

    /** Launches the bee in the running game, and holds fast-forward until the flight has ended. */
    void flyInGame(BooleanSupplier ready, BooleanSupplier ended) {
        await(ready);
        robot.push(KeyCode.SPACE).press(KeyCode.F);
        await(ended);
        robot.release(KeyCode.F);
    }

    /** The topmost visible node with this id, written as "#id". */
    Optional<Node> find(String query) {
        return robot
                .from(stage.getScene().getRoot())
                .lookup((Node node) -> query.equals("#" + node.getId()))
                .queryAll()
                .stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .reduce((lower, upper) -> upper);
    }

    String text(String query) {
        return find(query).map(node -> ((Labeled) node).getText()).orElse("");
    }

    <T> T read(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(TIMEOUT_SECONDS * 1000L, question);
    }

    void await(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS, () -> read(condition::getAsBoolean));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there", e);
        }
    }

    Point2D onScreen(double x, double y) {
        return read(() -> {
            Point at = context.viewport.toScreen(new Point(x, y));
            return find("#board").orElseThrow().localToScreen(at.x(), at.y());
        });
    }

    private void clickAt(Point2D point) {
        moveTo(point);
        robot.clickOn(MouseButton.PRIMARY);
    }

    /** Jumps to the point, because a gradual move would repaint the board a hundred times. */
    void moveTo(Point2D point) {
        robot.robotContext().getMouseRobot().move(point);
    }
}
