package waggle.editor.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.SignalSource;

class CutAndPasteTest {
    private static final List<LevelObject> OBJECTS =
            ClipboardData.parse("""
            {"type": "switch", "id": "key", "x": 350, "y": 150, "signal": "gate", "group": "lock"},
            {"type": "wall", "id": "gate", "points": [[640, 0], [640, 660]], "when": "!gate", "group": "lock"},
            {"type": "wormhole", "id": "west", "x": 400, "y": 520, "to": "east"},
            {"type": "wormhole", "id": "east", "x": 900, "y": 520, "to": "west", "when": "gate"},
            {"type": "wormhole", "id": "north", "x": 900, "y": 100, "to": "west"}
            """).orThrow().objects();

    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private ClipboardService clipboard;
    private Level original;

    @BeforeEach
    void aGateAndThreeWormholes() {
        editor = new HeadlessEditor(folder);
        editor.document.edit("Add", editor.document.level().withObjects(OBJECTS));
        clipboard = editor.context.clipboard;
        original = editor.document.level();
    }

    private String cut(String... ids) {
        editor.select(ids);
        return clipboard.cut();
    }

    private LevelObject object(String id) {
        return Selectables.withIds(editor.document.level(), Set.of(id)).get(0);
    }

    @Test
    void anySelectionThatIsCutAndPastedInPlaceGivesTheSameLevel() {
        for (int subset = 1; subset < 1 << OBJECTS.size(); subset++) {
            int bits = subset;
            String text = cut(IntStream.range(0, OBJECTS.size())
                    .filter(index -> (bits >> index & 1) == 1)
                    .mapToObj(index -> OBJECTS.get(index).id())
                    .toArray(String[]::new));
            clipboard.paste(text.replace("\n", "\r\n"), true);
            assertThat(editor.document.level()).isEqualTo(original);
        }
    }

    @Test
    void aMoveCanBeUndoneAndPastedAgain() {
        String text = cut("key", "west");
        Level afterCut = editor.document.level();
        clipboard.paste(text, false);
        Level moved = editor.document.level();
        assertThat(moved).isNotEqualTo(original);
        assertThat(object("gate").when()).isEqualTo("!gate");
        assertThat(ObjectEdits.linked(moved)).map(Linked::to).containsExactly("east", "west", "west");
        editor.document.undo();
        assertThat(editor.document.level()).isEqualTo(afterCut);
        clipboard.paste(text, false);
        assertThat(editor.document.level()).isEqualTo(moved);
        editor.document.jumpTo(editor.document.history().position() - 2);
        assertThat(editor.document.level()).isEqualTo(original);
    }

    @Test
    void aSecondPasteMakesACopy() {
        String text = cut("west");
        clipboard.paste(text, true);
        clipboard.paste(text, true);
        assertThat(editor.objects()).hasSize(6).containsAll(OBJECTS);
        assertThat(editor.objects()).map(LevelObject::id).doesNotHaveDuplicates();
    }

    @Test
    void aLinkThatWasSetSinceTheCutStays() {
        String text = cut("west");
        editor.document.edit("Link", ObjectEdits.link(editor.document.level(), "east", "north", false));
        clipboard.paste(text, true);
        assertThat(ObjectEdits.linked(editor.document.level()))
                .map(Linked::to)
                .containsExactly("east", "north", "west");
    }

    @Test
    void noLinkLeadsToWhatWasDeletedSinceTheCut() {
        String text = cut("east");
        editor.select("west", "key");
        editor.context.edits.delete("Delete");
        clipboard.paste(text, true);
        assertThat(((Linked) object("east")).to()).isNull();
        assertThat(object("east").when()).isEmpty();
    }

    @Test
    void aNewSwitchThatTookTheSignalsNameDoesNotGetTheGate() {
        String text = cut("key");
        editor.context.edits.add("Place", List.of(OBJECTS.get(0)));
        clipboard.paste(text, true);
        assertThat(((SignalSource) object("key")).signal()).isEqualTo("gate 2");
        assertThat(object("gate").when()).isEqualTo("!gate 2");
    }
}
