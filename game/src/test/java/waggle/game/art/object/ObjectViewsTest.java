package waggle.game.art.object;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.SampleBoards;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.PaintTarget;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;

class ObjectViewsTest {
    /** Tiles and the editor skip an object whose paint bounds are out of sight, so paint outside them would be cut. */
    @ParameterizedTest
    @EnumSource
    void everyKindPaintsSomethingAndOnlyWithinItsPaintBounds(Kind kind) {
        ObjectView<?> view = ObjectViews.of(SampleBoards.sample(kind, 400, 400));
        ArtContext art = ArtContext.of(SampleBoards.of(), LevelAssets.none());
        var painted = new Rectangle(-1, -1);
        var target = new PaintTarget(
                1,
                new Rectangle(800, 800),
                (figure, left, top) -> painted.add(new Rectangle(
                        left,
                        top,
                        CachedBitmap.of(figure).pixels().getWidth(),
                        CachedBitmap.of(figure).pixels().getHeight())));

        view.paintHints(art, target);
        view.paintAtRest(art, target);

        assertThat(painted.isEmpty()).isFalse();
        assertThat(view.paintBounds().contains(painted.getMinX(), painted.getMinY()))
                .isTrue();
        assertThat(view.paintBounds().contains(painted.getMaxX(), painted.getMaxY()))
                .isTrue();
    }

    /** The renderer keeps following only the objects that have the trait. */
    @ParameterizedTest
    @EnumSource
    void aViewIsPlacedAsMovingExactlyWhenItsObjectMoves(Kind kind) {
        LevelObject object = SampleBoards.sample(kind, 0, 0);

        assertThat(ObjectViews.of(object).placement() == LayerPlacement.MOVING).isEqualTo(object instanceof Moving);
    }
}
