package waggle.editor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.Desk.flower;
import static waggle.editor.Desk.wormhole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.editor.Desk;
import waggle.editor.edit.Clip;
import waggle.editor.edit.Roster;
import waggle.editor.edit.Shapes;
import waggle.editor.tool.Pointer;
import waggle.levels.model.Point;
import waggle.levels.model.Wormhole;

class ClippingsTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Clippings clippings;

    @BeforeEach
    void aPairOfWormholes() {
        desk = new Desk(folder.resolve("home")).with(wormhole("in", 400, "out"), wormhole("out", 800, "in"));
        clippings = new Clippings(desk.bench);
    }

    @Test
    void theCopiesOfAPairLinkToEachOther() {
        desk.select("in", "out");
        clippings.paste(clippings.copy(), false);
        List<Wormhole> all = Roster.wormholes(desk.document.level());
        assertThat(all)
                .map(Wormhole::to)
                .containsExactly("out", "in", all.get(3).id(), all.get(2).id());
    }

    @Test
    void oneEndKeepsItsExitHereAndLosesItInAnotherLevel() {
        desk.select("in");
        String text = clippings.copy();
        clippings.paste(text, true);
        assertThat(((Wormhole) desk.objects().get(2)).to()).isEqualTo("out");
        desk.with(flower("out", 500, 300));
        clippings.paste(text, true);
        assertThat(((Wormhole) desk.objects().get(1)).to()).isNull();
    }

    @Test
    void deletingOneEndUnlinksTheOtherAndUndoLinksItAgain() {
        desk.select("out");
        desk.bench.edits.delete("Delete");
        assertThat(((Wormhole) desk.object("in")).to()).isNull();
        desk.document.undo();
        assertThat(((Wormhole) desk.object("in")).to()).isEqualTo("out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"%s", "%s,", "[%s]", "{'width': 300, 'height': 300, 'hive': {'x': 1, 'y': 1}, 'objects': [%s]}"})
    void anyJsonWithObjectsPastesAtThePointer(String wrapping) {
        desk.bench.toolbox.hover(Pointer.at(700, 450));
        clippings.paste(wrapping.formatted(flower("f", 1, 2)).replace('\'', '"'), false);
        assertThat(desk.document.selected()).map(Shapes::origin).containsExactly(new Point(700, 450));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hello", "{\"type\": \"dragon\"}", "{\"format\": 2, \"objects\": []}"})
    void otherTextChangesNothingAndSaysSo(String text) {
        clippings.paste(text, false);
        assertThat(desk.steps()).isEmpty();
        assertThat(desk.prompts.notes).singleElement().asString().startsWith("The clipboard holds no objects");
    }

    @Test
    void aSpriteIsStillFoundWhenPastedIntoALevelInAnotherFolder() throws IOException {
        desk.open(
                        folder.resolve("one/a.json"),
                        Desk.level("{'type': 'flower', 'id': 'f', 'x': 1, 'y': 1, 'sprite': 'art/rose.png'}"))
                .select("f");
        String text = clippings.copy();
        desk.open(folder.resolve("two/b.json"), Desk.level());
        clippings.paste(text, true);
        assertThat(desk.document.level().assets()).containsExactly("../one/art/rose.png");
    }

    @Test
    void aStampOutlastsTheEditorUntilItIsDeleted() {
        desk.select("in", "out");
        clippings.keepStamp();
        desk.prompts.type("Short cut / 近道");
        Desk later = new Desk(folder.resolve("home")).with();
        Clip stamp = later.bench.stamps.all().get(0);
        new Clippings(later.bench).useStamp(stamp);
        later.click(500, 400);
        assertThat(stamp.name()).isEqualTo("Short cut / 近道");
        assertThat(later.objects()).map(Shapes::origin).containsExactly(new Point(300, 400), new Point(700, 400));
        new Clippings(later.bench).deleteStamp(stamp);
        later.prompts.answer("Delete");
        assertThat(folder.resolve("home/stamps")).isEmptyDirectory();
    }
}
