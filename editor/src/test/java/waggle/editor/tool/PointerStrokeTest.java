package waggle.editor.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectTransforms;
import waggle.levels.model.Point;
import waggle.levels.model.Spline;

class PointerStrokeTest {
    private static final Point CENTRE = new Point(500, 300);

    @ParameterizedTest
    @CsvSource({"200, false", "360, true"})
    void aWobblyArcBecomesAFewPointsWhoseCurveFollowsIt(int degrees, boolean closed, @TempDir Path home) {
        HeadlessEditor editor = new HeadlessEditor(home).with();
        ToolContext toolContext = new ToolContext(
                editor.document,
                editor.context.viewport,
                editor.context.flightPreview,
                editor.context.preferencesStore::get);
        PointerStroke stroke = new PointerStroke(toolContext, CENTRE.plus(200, 0));
        IntStream.rangeClosed(1, degrees)
                .forEach(angle -> stroke.add(ObjectTransforms.towards(CENTRE, angle, 198 + angle % 5)));

        assertThat(stroke.isClosed()).isEqualTo(closed);
        assertThat(stroke.curvePoints()).hasSizeBetween(3, 12);
        assertThat(Spline.through(stroke.curvePoints(), closed, 8))
                .allSatisfy(point -> assertThat(point.distanceTo(CENTRE)).isCloseTo(200, within(6.0)));
    }
}
