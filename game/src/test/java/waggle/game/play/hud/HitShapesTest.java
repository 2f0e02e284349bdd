package waggle.game.play.hud;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.art.board.SampleBoards;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Scenery;

class HitShapesTest {
    @ParameterizedTest
    @EnumSource
    void theDebugOverlayCanOutlineEveryKindThatAffectsTheFlight(Kind kind) {
        LevelObject object = SampleBoards.sample(kind, 0, 0);

        assertThat(HitShapes.of(object).isEmpty()).isEqualTo(object instanceof Scenery);
    }
}
