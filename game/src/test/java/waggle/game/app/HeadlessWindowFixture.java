package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;
import waggle.game.system.JavaFx;

/** A window with no display behind it, and a robot that waits on what it shows. */
abstract class HeadlessWindowFixture extends FxRobot {
    private static final int TIMEOUT_SECONDS = 60;

    @TempDir
    Path folder;

    Stage stage;

    private final List<Throwable> crashes = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startToolkit() {
        JavaFx.startHeadless();
    }

    @BeforeEach
    void openStage() {
        stage = onFxThread(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, crash) -> crashes.add(crash));
            return new Stage();
        });
    }

    @AfterEach
    void closeStage() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(stage::close);
        assertThat(crashes).isEmpty();
    }

    static <T> T onFxThread(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }

    void await(String what, Supplier<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    TIMEOUT_SECONDS, TimeUnit.SECONDS, () -> !crashes.isEmpty() || onFxThread(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("gave up waiting for " + what + " among " + onFxThread(this::texts), e);
        }
        assertThat(crashes).isEmpty();
    }

    /** The visible nodes in the window that match. */
    Stream<Node> visibleNodes(Predicate<Node> filter) {
        return visibleTree(stage.getScene().getRoot()).filter(filter);
    }

    static Stream<Node> visibleTree(Node node) {
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.flatMap(HeadlessWindowFixture::visibleTree))
                : Stream.empty();
    }

    Node awaitId(String id) {
        Supplier<Optional<Node>> laidOut = () -> visibleNodes(node ->
                        id.equals(node.getId()) && node.getLayoutBounds().getWidth() > 0)
                .findFirst();
        await(id, () -> laidOut.get().isPresent());
        return onFxThread(laidOut).orElseThrow();
    }

    void awaitText(String expected) {
        await(expected, () -> texts().stream().anyMatch(text -> text.contains(expected)));
    }

    private List<String> texts() {
        return visibleNodes(Text.class::isInstance)
                .map(text -> ((Text) text).getText())
                .toList();
    }

    void click(String id) {
        moveTo(awaitId(id), Motion.DIRECT).clickOn(MouseButton.PRIMARY);
    }

    /** Converts a point of the window to screen coordinates. */
    Point2D toScreen(double x, double y) {
        return onFxThread(() -> stage.getScene().getRoot().localToScreen(x, y));
    }
}
