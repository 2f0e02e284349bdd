package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.tooling.pack.PackScaffold;

class PackWindowTest extends EditorWindowFixture {
    @Test
    void aPackIsReorderedInItsOverviewAndEditedInTabs() throws IOException {
        Path first = PackScaffold.create(folder.resolve("pack"));
        RecordWriter.save(HeadlessEditor.level(), first.resolveSibling("second.json"), Ownership.NAMED_BY_USER);
        show(first);
        typeInto("#field-name", "Typed");
        click("#tab-pack");
        await(() ->
                text("#pack-facts").contains("2 levels") && !text("#pack-facts").contains("checking"));
        Level edited = read(context.document::level);
        assertThat(read(context.documentFile::isDirty)).isTrue();
        robot.interact(context.edits::selectAll);
        robot.push(KeyCode.DELETE);
        assertThat(read(context.document::level)).isEqualTo(edited);

        drag("#level-card-1", -300, 0);
        await(() -> context.pack.sources().get(0).equals("levels/second.json"));
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        await(() -> context.pack.sources().get(1).equals("levels/second.json"));

        robot.push(KeyCode.ENTER);
        await(() -> stage.getTitle().startsWith("Test (second.json)"));
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.TAB);
        await(() -> context.document.level().equals(edited));
        robot.push(KeyCode.SHORTCUT, KeyCode.W);
        click("#dialog.dontSave");
        await(() -> find("#tab-1").isEmpty() && stage.getTitle().startsWith("Test (second.json)"));
    }
}
