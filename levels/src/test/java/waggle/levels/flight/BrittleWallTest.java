package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Hornet;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.Wall;

class BrittleWallTest {
    private static String wall(int x, int breaksAt) {
        return "{'type': 'wall', 'points': [[%d, 800], [%d, 1200]], 'breaksAt': %d}".formatted(x, x, breaksAt);
    }

    private static FlightResult fly(String objects, double power) {
        return ReplayPlayer.fly(LevelCompiler.compile(SampleLevels.format2Board(objects)), SampleLevels.shot(0, power));
    }

    @Test
    void aFastBeeFliesOnUnchangedAndASlowOneBounces() {
        // The bee meets the wall at about 250 px/s.
        assertThat(fly(wall(500, 245), 0)).isEqualTo(fly("", 0));
        assertThat(fly(wall(500, 255), 0).bounces()).isPositive();
    }

    @Test
    void theWholeWallIsGoneForASlowBeeToo() {
        String bothSides =
                "{'type': 'wall', 'points': [[400, 1200], [400, 800], [1000, 800], [1000, 1200]], 'breaksAt': 200}";
        assertThat(fly(bothSides, 0)).isEqualTo(fly("", 0));
    }

    @Test
    void manyWallsInOnePlaceCostNoDistance() {
        assertThat(fly(String.join(",", Collections.nCopies(20, wall(500, 0))), 0))
                .isEqualTo(fly("", 0));
    }

    @Test
    void aWallBehindASolidOneIsNotBroken() {
        Level level =
                SampleLevels.format2Board(wall(501, 0) + ", {'type': 'wall', 'points': [[500, 800], [500, 1200]]}");
        assertThat(FlightTrace.of(LevelCompiler.compile(level), SampleLevels.shot(0, 1))
                        .events())
                .extracting(FlightTrace.EventStart::event)
                .contains(FlightEvent.BOUNCE)
                .doesNotContain(FlightEvent.BREAK);
    }

    @Property(seed = "1", tries = 200)
    void aWallThatAlwaysBreaksIsNoWallAndOneThatNeverBreaksIsAPlainOne(@ForAll long seed) {
        Random random = new Random(seed);
        Level crowded = SampleLevels.random(random);
        // A hornet cannot see through a wall that is not yet broken.
        Level level = crowded.withObjects(crowded.objects().stream()
                .filter(object -> !(object instanceof Hornet))
                .toList());
        Replay replay = SampleLevels.randomFlight(random);
        Level bare = level.withObjects(level.objects().stream()
                .filter(object -> !(object instanceof Wall))
                .toList());
        assertThat(fly(level, 0.0, replay)).isEqualTo(fly(bare, null, replay));
        assertThat(fly(level, level.physics().topSpeed() + 1, replay)).isEqualTo(fly(level, null, replay));
    }

    private static FlightResult fly(Level level, Double breaksAt, Replay replay) {
        return ReplayPlayer.fly(
                LevelCompiler.compile(level.withObjects(level.objects().stream()
                        .map(object -> object instanceof Wall ? object.with("breaksAt", breaksAt) : object)
                        .toList())),
                replay);
    }
}
