package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.action.EditorMenu;
import waggle.editor.document.ObjectFlag;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.select.SelectTool;
import waggle.editor.widget.ControlFactory;
import waggle.game.art.theme.ThemeSwatches;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Flower;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Theme;

class PanelsWindowTest extends EditorWindowFixture {
    @BeforeEach
    void openALevel() throws IOException {
        Path file = folder.resolve("level.json");
        RecordWriter.save(
                HeadlessEditor.level(
                        flower("a", 400, 100),
                        flower("b", 800, 100),
                        "{'type': 'box', 'id': 'box', 'x': 400, 'y': 480}",
                        "{'type': 'box', 'id': 'blue', 'x': 800, 'y': 480, 'fill': '#123456'}"),
                file,
                Ownership.NAMED_BY_USER);
        show(file);
    }

    @Test
    void undoInAFieldTakesBackTheTypingFirstAndThenTheEdit() {
        clickBoard(400, 100);
        typeInto("#field-radius", "5");
        robot.push(KeyCode.ENTER).write("7", 0).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(value("a", "radius")).isEqualTo(5.0);

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(value("a", "radius")).isEqualTo(32.0);
        robot.push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(value("a", "radius")).isEqualTo(5.0);
    }

    @Test
    void escapeIsNotLostAfterThePointerHasPassedOverAMenu() {
        hover("#" + EditorMenu.TOOLS.id());
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        await(() -> find("#command-query").isPresent());
        robot.push(KeyCode.ESCAPE);

        assertThat(read(() -> find("#command-query"))).isEmpty();
    }

    @Test
    void aTooltipThatWasShownTakesALaterText() {
        Control button = (Control) read(() -> find("#status.zoom")).orElseThrow();
        hover("#status.zoom");
        await(() -> button.getTooltip() != null);

        assertThat(read(() ->
                        ControlFactory.withTooltip(button, "Later").getTooltip().getText()))
                .isEqualTo("Later");
    }

    @Test
    void looksAndColoursAreChosenByEye() {
        clickBoard(400, 100);
        click("#field-species.crocus");
        assertThat(value("a", "species")).isEqualTo(Flower.Species.CROCUS);

        clickBoard(400, 480);
        click("#field-stroke.swatch-3");
        click("#field-fill.eyedropper");
        clickBoard(800, 480);

        assertThat(value("box", "stroke"))
                .isEqualTo(ThemeSwatches.of(Theme.MEADOW).get(2));
        assertThat(value("box", "fill")).isEqualTo("#123456");
        assertThat(read(context.document::selection)).containsExactly("box");
        assertThat(read(() -> context.toolManager.isUsing(SelectTool.TYPE))).isTrue();
    }

    @Test
    void aGroupIsOpenedAndHiddenInTheObjectList() {
        dragBoard(300, 40, 900, 160);
        robot.push(KeyCode.SHIFT, KeyCode.G);
        click("#panel-objects");
        click("#group-row.Group 1.expand");
        click("#object-row.b");
        assertThat(read(context.document::selection)).containsExactly("b");

        click("#group-row.Group 1.hide");
        assertThat(read(() -> context.document.flagged(ObjectFlag.HIDDEN))).containsExactlyInAnyOrder("a", "b");
        assertThat(read(context.document::selection)).isEmpty();
    }

    @Test
    void aHiddenObjectLeavesTheBoardUntilItIsShownAgain() {
        Point2D box = onScreen(800, 480);
        BooleanSupplier painted = () -> {
            Node board = find("#board").orElseThrow();
            Point2D at = board.screenToLocal(box);
            return board.snapshot(null, null).getPixelReader().getArgb((int) at.getX(), (int) at.getY()) == 0xff123456;
        };
        await(painted);
        click("#panel-objects");
        click("#object-row.blue.hide");
        await(() -> !painted.getAsBoolean());
        click("#object-row.blue.hide");
        await(painted);
    }

    @Test
    void aStampsTileShowsItsPicture() throws IOException {
        HeadlessEditor.picture(folder.resolve("black.png"));
        Level level = HeadlessEditor.level("{'type': 'image', 'id': 'i', 'x': 0, 'y': 0, 'sprite': 'black.png'}");
        read(() -> {
            context.stamps.add(ClipboardData.of("Black", level.objects(), folder));
            return null;
        });
        click("#panel-stamps");
        await(() -> find("#stamp.Black")
                .map(tile -> ((ImageView) ((Labeled) tile).getGraphic()).getImage())
                .filter(image -> image.getPixelReader().getArgb((int) image.getWidth() / 2, (int) image.getHeight() / 2)
                        == 0xff000000)
                .isPresent());
    }

    private Object value(String id, String key) {
        return read(() -> {
            LevelObject object = Selectables.find(context.document.level(), id).orElseThrow();
            return object.descriptor().get(object, key);
        });
    }
}
