package waggle.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectGeometry;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Level;

class UndoPropertyTest {
    /** An edit that makes the level larger than this is undone at once, to keep the test quick. */
    private static final int MAX_OBJECTS = 150;

    @StatisticsReport(onFailureOnly = true)
    @Property(tries = 20, seed = "20", shrinking = ShrinkingMode.OFF)
    void anyRunOfEditsUndoneGivesTheSameBytesAndRedoneToo(@ForAll long seed) throws IOException {
        try (var disk = Jimfs.newFileSystem()) {
            HeadlessEditor editor = new HeadlessEditor(disk.getPath("home"));
            editor.context.tabs.openNew(RandomEdits.level(), null);
            Document document = editor.document;
            RandomEdits edits = new RandomEdits(editor, new Random(seed));
            List<String> names = edits.shuffledNames();
            List<String> texts = new ArrayList<>(List.of(editor.text()));
            for (String name : names) {
                Level before = document.level();
                edits.make(name);
                while (editor.objects().size() > MAX_OBJECTS) {
                    document.undo();
                }
                if (!document.level().equals(before)) {
                    Statistics.collect(name);
                }
                int position = document.history().position();
                texts.subList(Math.min(position, texts.size()), texts.size()).clear();
                // A gesture may make two steps; the one between them is not compared.
                while (texts.size() < position) {
                    texts.add(null);
                }
                texts.add(editor.text());
                assertThat(LevelReader.parse(texts.get(position), "edited.json").errors())
                        .as(name)
                        .isEmpty();
                assertThat(editor.objects().stream().flatMap(object -> ObjectGeometry.anchors(object).stream()))
                        .as(name)
                        .allMatch(point -> hasTwoDecimals(point.x()) && hasTwoDecimals(point.y()));
            }
            Statistics.coverage(made -> names.forEach(name -> made.check(name).count(count -> {
                assertThat(count).as("runs in which %s changed the level", name).isPositive();
            })));

            for (int position = texts.size() - 1; position >= 0; position--) {
                assertThat(texts.get(position)).isIn(editor.text(), null);
                document.undo();
            }
            assertThat(editor.text()).isEqualTo(RecordWriter.text(RandomEdits.level()));
            assertThat(editor.context.documentFile.isDirty()).isFalse();
            document.jumpTo(texts.size() - 1);
            assertThat(editor.text()).isEqualTo(texts.get(texts.size() - 1));
        }
    }

    private static boolean hasTwoDecimals(double value) {
        return BigDecimal.valueOf(value).scale() <= 2;
    }
}
