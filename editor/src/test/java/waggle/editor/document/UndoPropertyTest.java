package waggle.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import waggle.editor.Desk;
import waggle.editor.bench.Clippings;
import waggle.editor.edit.Edge;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Shapes;
import waggle.editor.edit.Stacking;
import waggle.editor.edit.Templates;
import waggle.editor.inspect.Inspection;
import waggle.editor.tool.Handle;
import waggle.editor.tool.Toolbox;
import waggle.levels.json.LevelReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

class UndoPropertyTest {
    private static final int EDITS = 40;

    @Property(tries = 40, seed = "20")
    void anyRunOfEditsUndoneGivesTheSameBytesAndRedoneToo(@ForAll long seed) throws IOException {
        try (var disk = Jimfs.newFileSystem()) {
            Desk desk = new Desk(disk.getPath("home"));
            desk.bench.session.begin(Templates.example().withProof(null), null);
            Random random = new Random(seed);
            List<String> texts = new ArrayList<>(List.of(desk.text()));
            for (int i = 0; i < EDITS; i++) {
                edit(desk, random);
                int position = desk.document.history().position();
                texts.subList(Math.min(position, texts.size()), texts.size()).clear();
                // A gesture may make two steps; the one between them is not compared.
                while (texts.size() < position) {
                    texts.add(null);
                }
                texts.add(desk.text());
                assertThat(LevelReader.parse(desk.text(), "edited.json").errors())
                        .isEmpty();
            }
            for (int position = texts.size() - 1; position >= 0; position--) {
                assertThat(texts.get(position)).isIn(desk.text(), null);
                desk.document.undo();
            }
            assertThat(desk.text())
                    .isEqualTo(RecordWriter.text(Templates.example().withProof(null)));
            assertThat(desk.bench.session.isDirty()).isFalse();
            desk.document.jumpTo(texts.size() - 1);
            assertThat(desk.text()).isEqualTo(texts.get(texts.size() - 1));
        }
    }

    private static void edit(Desk desk, Random random) {
        Toolbox toolbox = desk.bench.toolbox;
        SelectionEdits edits = desk.bench.edits;
        Clippings clippings = new Clippings(desk.bench);
        List<String> some = Pieces.all(desk.document.level()).stream()
                .map(LevelObject::id)
                .filter(id -> random.nextInt(6) == 0)
                .toList();
        desk.document.select(
                random.nextBoolean() ? some : some.stream().limit(1).toList());
        int choice = random.nextInt(edits.hasObjects() ? 16 : 4);
        switch (choice) {
            case 0, 1 -> {
                toolbox.usePlace(pick(Kind.values(), random));
                for (int i = random.nextInt(3); i >= 0; i--) {
                    desk.drag(random.doubles(4, 0, 700).toArray());
                }
                toolbox.useSelect();
            }
            case 2 ->
                desk.type(
                        random.nextBoolean() || !desk.document.selection().isEmpty()
                                ? anyNumberKey(desk, random)
                                : "name",
                        "" + random.nextInt(400));
            case 3 -> desk.document.undo();
            case 4 -> edits.delete("Delete");
            case 5 -> clippings.duplicate();
            case 6 -> clippings.paste(clippings.copy(), random.nextBoolean());
            case 7 -> edits.nudge(random.nextDouble(), 1);
            case 8 -> edits.turn(random.nextInt(360));
            case 9 -> edits.mirror(random.nextBoolean());
            case 10 -> edits.align(pick(Edge.values(), random));
            case 11 -> edits.distribute(pick(Edge.values(), random));
            case 12 -> edits.restack(pick(Stacking.values(), random));
            case 13 -> edits.toggleCurve();
            default -> {
                List<Handle> handles = toolbox.handles();
                Point from = choice == 14
                        ? Shapes.origin(edits.objects().get(0))
                        : handles.get(random.nextInt(handles.size())).at();
                desk.drag(from.x(), from.y(), random.nextDouble(1200), random.nextDouble(600));
            }
        }
    }

    private static String anyNumberKey(Desk desk, Random random) {
        String[] keys = Inspection.of(desk.document).sections().get(0).properties().stream()
                .filter(property -> property.isNumber())
                .map(property -> property.field().key())
                .toArray(String[]::new);
        if (keys.length == 0) {
            desk.select();
            return "hint";
        }
        return pick(keys, random);
    }

    private static <T> T pick(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }
}
