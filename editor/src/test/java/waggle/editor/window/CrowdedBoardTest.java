package waggle.editor.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.Selectables;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Point;

/** A crowded level is painted in the background. */
class CrowdedBoardTest extends EditorWindowFixture {
    @Test
    void aCrowdIsShownWhereItIsBeforeDuringAndAfterADrag() throws IOException {
        Path file = folder.resolve("crowd.json");
        RecordWriter.save(
                HeadlessEditor.level(IntStream.range(0, 500)
                        .mapToObj(i ->
                                "{'type': 'box', 'id': 'b%d', 'x': %d, 'y': 480, 'width': 60, 'height': 60, 'fill': '#ff0000'}"
                                        .formatted(i, 400 + i % 5))
                        .toArray(String[]::new)),
                file,
                Ownership.NAMED_BY_USER);
        show(file);
        await(() -> isRedAt(400, 480));

        robot.interact(() ->
                context.document.select(Selectables.ids(context.document.level().objects())));
        moveTo(onScreen(402, 480));
        robot.press(MouseButton.PRIMARY);
        moveTo(onScreen(802, 480));
        await(() -> isRedAt(800, 480) && !isRedAt(400, 480));
        robot.release(MouseButton.PRIMARY);
        robot.interact(() -> context.document.select(List.of()));
        await(() -> window.isBoardPainted() && isRedAt(800, 480) && !isRedAt(400, 480));

        robot.interact(context.document::undo);
        await(() -> isRedAt(400, 480) && !isRedAt(800, 480));
    }

    private boolean isRedAt(double x, double y) {
        Point at = context.viewport.toScreen(new Point(x, y));
        return find("#board")
                .orElseThrow()
                .snapshot(null, null)
                .getPixelReader()
                .getColor((int) at.x(), (int) at.y())
                .equals(Color.RED);
    }
}
