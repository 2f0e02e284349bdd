package waggle.editor.context;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;
import static waggle.editor.HeadlessEditor.wormhole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.tool.PointerState;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.Wormhole;

class ClipboardServiceTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private ClipboardService clipboard;

    @BeforeEach
    void aPairOfWormholes() {
        editor =
                new HeadlessEditor(folder.resolve("home")).with(wormhole("in", 400, "out"), wormhole("out", 800, "in"));
        clipboard = editor.context.clipboard;
    }

    @Test
    void theCopiesOfAPairLinkToEachOther() {
        editor.select("in", "out");
        clipboard.paste(clipboard.copy(), false);
        List<Linked> all = ObjectEdits.linked(editor.document.level());
        assertThat(all)
                .map(Linked::to)
                .containsExactly("out", "in", all.get(3).id(), all.get(2).id());
    }

    @Test
    void oneEndKeepsItsExitHereAndLosesItInAnotherLevel() {
        editor.select("in");
        String text = clipboard.copy();
        clipboard.paste(text, true);
        assertThat(((Wormhole) editor.objects().get(2)).to()).isEqualTo("out");
        editor.with(flower("out", 500, 300));
        clipboard.paste(text, true);
        assertThat(((Wormhole) editor.objects().get(1)).to()).isNull();
    }

    @Test
    void deletingOneEndUnlinksTheOtherAndUndoLinksItAgain() {
        editor.select("out");
        editor.context.edits.delete("Delete");
        assertThat(((Wormhole) editor.object("in")).to()).isNull();
        editor.document.undo();
        assertThat(((Wormhole) editor.object("in")).to()).isEqualTo("out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"%s", "%s,", "[%s]", "{'width': 300, 'height': 300, 'hive': {'x': 1, 'y': 1}, 'objects': [%s]}"})
    void anyJsonWithObjectsPastesAtThePointer(String wrapping) {
        editor.context.toolManager.hover(PointerState.at(700, 450));
        clipboard.paste(wrapping.formatted(flower("f", 1, 2)).replace('\'', '"'), false);
        assertThat(editor.document.selected()).map(ObjectGeometry::origin).containsExactly(new Point(700, 450));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hello", "{\"type\": \"dragon\"}", "{\"format\": 99, \"objects\": []}"})
    void otherTextChangesNothingAndSaysSo(String text) {
        clipboard.paste(text, false);
        assertThat(editor.undoStepNames()).isEmpty();
        assertThat(editor.prompts.toasts).singleElement().asString().startsWith("The clipboard holds no objects");
    }

    @Test
    void aSpriteIsStillFoundWhenPastedIntoALevelInAnotherFolder() throws IOException {
        editor.open(
                        folder.resolve("one/a.json"),
                        HeadlessEditor.level("{'type': 'flower', 'id': 'f', 'x': 1, 'y': 1, 'sprite': 'art/rose.png'}"))
                .select("f");
        String text = clipboard.copy();
        editor.open(folder.resolve("two/b.json"), HeadlessEditor.level());
        clipboard.paste(text, true);
        assertThat(editor.document.level().assets()).containsExactly("../one/art/rose.png");
    }

    @Test
    void aStampOutlastsTheEditorUntilItIsDeleted() {
        editor.select("in", "out");
        editor.context.stampService.saveStamp();
        editor.prompts.type("Short cut / 近道");
        HeadlessEditor later = new HeadlessEditor(folder.resolve("home")).with();
        ClipboardData stamp = later.context.stamps.all().get(0);
        later.context.stampService.useStamp(stamp);
        later.click(500, 400);
        assertThat(stamp.name()).isEqualTo("Short cut / 近道");
        assertThat(later.objects())
                .map(ObjectGeometry::origin)
                .containsExactly(new Point(300, 400), new Point(700, 400));
        later.context.stampService.deleteStamp(stamp);
        assertThat(later.prompts.defaultAnswer()).isEqualTo("cancel");
        later.prompts.answer("delete");
        assertThat(folder.resolve("home/stamps")).isEmptyDirectory();
    }
}
