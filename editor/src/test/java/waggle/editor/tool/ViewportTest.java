package waggle.editor.tool;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.levels.model.Bounds;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Point;

class ViewportTest {
    private final Viewport viewport = new Viewport();

    @Test
    void zoomingKeepsWhatIsUnderThePointerThereEvenAtTheLimit() {
        Point before = viewport.toBoard(130, 470);
        viewport.zoomAt(1000, 130, 470);
        assertThat(viewport.zoom()).isEqualTo(Viewport.MAX_ZOOM);
        assertThat(viewport.toScreen(before).distanceTo(new Point(130, 470))).isLessThan(1e-9);
    }

    @Test
    void theLargestBoardFitsAndStaysFittedUntilTheUserMovesIt() {
        Bounds board = new Bounds(0, 0, FormatLimits.MAX_SIDE, FormatLimits.MAX_SIDE);
        viewport.fit(board);
        viewport.resize(500, 450);
        assertThat(viewport.visible().union(board)).isEqualTo(viewport.visible());
        viewport.pan(10, 0);
        double zoom = viewport.zoom();
        viewport.resize(1000, 900);
        assertThat(viewport.zoom()).isEqualTo(zoom);
    }
}
