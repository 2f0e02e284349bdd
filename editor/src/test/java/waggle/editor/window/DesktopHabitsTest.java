package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.prism.impl.PrismSettings;
import java.io.IOException;
import java.nio.file.Files;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.editor.operation.ObjectTransforms;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;

/** Sends the window the events that macOS sends, and gives it a small screen's size. */
class DesktopHabitsTest extends EditorWindowFixture {
    @BeforeEach
    void openLevel() throws IOException {
        show(Files.writeString(
                folder.resolve("level.json"), "{\"width\": 800, \"height\": 600, \"hive\": {\"x\": 80, \"y\": 80}}"));
    }

    @Test
    void aSwipePansByItsWholeLength() {
        robot.interact(() -> {
            Point before = context.viewport.toScreen(new Point(0, 0));
            double zoom = context.viewport.zoom();
            scroll(ScrollEvent.SCROLL_STARTED, 0, 4);
            scroll(ScrollEvent.SCROLL, 3, 10);
            scroll(ScrollEvent.SCROLL, 0, 10);

            assertThat(context.viewport.zoom()).isEqualTo(zoom);
            assertThat(context.viewport.toScreen(new Point(0, 0)).distanceTo(before.plus(3, 24)))
                    .isLessThan(1e-6);
        });
    }

    @Test
    void aDragEndsWhereTheButtonIsLetGoAlsoIfItsLastMovesWereDropped() {
        robot.interact(() -> {
            context.toolManager.usePlace(Kind.BOX);
            primaryButton(MouseEvent.MOUSE_PRESSED, 500, 300);
            primaryButton(MouseEvent.MOUSE_DRAGGED, 520, 320);
            primaryButton(MouseEvent.MOUSE_RELEASED, 700, 400);

            assertThat(ObjectTransforms.number(context.document.selected().get(0), "width") * context.viewport.zoom())
                    .isBetween(185.0, 215.0);
        });
    }

    private void primaryButton(EventType<MouseEvent> type, double x, double y) {
        Event.fireEvent(
                board(),
                new MouseEvent(
                        type,
                        x,
                        y,
                        x,
                        y,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null));
    }

    @Test
    void ctrlClickOpensTheMenuWhereItIsAPopupTrigger() {
        robot.interact(() -> Event.fireEvent(
                board(),
                new MouseEvent(
                        MouseEvent.MOUSE_PRESSED,
                        500,
                        300,
                        500,
                        300,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        true,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        true,
                        true,
                        null)));

        assertThat(read(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)))
                .isTrue();
    }

    @Test
    void quittingByKeyAndBySystemAtOnceAsksOnce() {
        robot.push(KeyCode.SHORTCUT, KeyCode.A);
        dragBoard(80, 80, 200, 200);
        await(context.documentFile::isDirty);
        robot.push(KeyCode.SHORTCUT, KeyCode.Q);
        robot.interact(this::requestClose);
        click("#dialog.cancel");
        assertThat(read(() -> find("#dialog.dontSave"))).isEmpty();

        robot.interact(this::requestClose);
        assertThat(read(() -> find("#dialog.dontSave"))).isPresent();
    }

    @Test
    void everyPanelFitsA1366By768ScreenAtDoubleScale() {
        robot.interact(() -> {
            stage.setMaximized(false);
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(683);
            stage.setHeight(320);
        });
        await(() -> stage.getScene().getHeight() == 320);
        robot.interact(() -> {
            stage.getScene().getRoot().layout();
            assertThat(stage.getScene().getRoot().lookupAll(".strip"))
                    .isNotEmpty()
                    .allSatisfy(strip -> {
                        Bounds bounds = strip.localToScene(strip.getLayoutBounds());
                        assertThat(bounds.getMinX()).isGreaterThan(-1);
                        assertThat(bounds.getMinY()).isGreaterThan(-1);
                        assertThat(bounds.getMaxX()).isLessThan(684);
                        assertThat(bounds.getMaxY()).isLessThan(321);
                    });
            assertThat(board().localToScene(board().getLayoutBounds()).getWidth())
                    .isGreaterThan(300);
        });
    }

    private void requestClose() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    private Node board() {
        return find("#board").orElseThrow();
    }

    private void scroll(EventType<ScrollEvent> type, double x, double y) {
        Event.fireEvent(
                board(),
                new ScrollEvent(
                        type,
                        500,
                        300,
                        500,
                        300,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        x,
                        y,
                        0,
                        0,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        2,
                        null));
    }

    @Test
    void theCanvasesLeaveHalfOfTheTexturePoolFreeAt4kAnd125Percent() {
        double width = 3840 / 1.25;
        double height = 2160 / 1.25;
        // JavaFX rounds the scale up to 2, and may keep a second texture of the same size for a canvas.
        int bytesPerPoint = 2 * 2 * 4 * 2;

        double bytes = read(() -> board().lookupAll("Canvas").stream()
                .map(Node::getLayoutBounds)
                .mapToDouble(canvas -> bytesPerPoint
                        * (canvas.getWidth() + width - stage.getScene().getWidth())
                        * (canvas.getHeight() + height - stage.getScene().getHeight()))
                .sum());

        assertThat(bytes).isPositive().isLessThan(PrismSettings.maxVram / 2.0);
    }
}
