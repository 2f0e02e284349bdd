package waggle.levels.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.SampleLevels;
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Bounds;
import waggle.levels.model.Flower;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;

class ClassicBoardTest {
    @Property(seed = "1", tries = 100)
    void everyBoardKeepsTheClassicFigures(@ForAll long seed) {
        Level level = ClassicBoard.generate(seed);
        List<Point> spots = level.objects().stream()
                .filter(object -> !(object instanceof RoamingWasp))
                .map(object -> object.bounds().centre())
                .toList();

        assertThat(level).isEqualTo(ClassicBoard.generate(seed));
        assertThat(level.objects())
                .filteredOn(object -> object instanceof Flower flower && flower.endless())
                .hasSize(15);
        assertThat(level.objects())
                .filteredOn(object -> object instanceof RoamingWasp wasp && wasp.x() >= 600)
                .hasSize(3);
        assertThat(spots)
                .hasSize(16)
                .doesNotHaveDuplicates()
                .allMatch(spot -> new Bounds(180, 40, 1160, 560).contains(spot.x(), spot.y())
                        && spots.stream().allMatch(other -> other.equals(spot) || other.distanceTo(spot) >= 80));
        assertThat(DesignChecks.of(level)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 2012, 12.6", "0.5, 5585, 21.0", "1, 10944, 29.5"})
    void aLevelShotFliesAsFarAsInTheOriginal(double power, double distance, double seconds) {
        Level open = ClassicBoard.generate(1).withObjects(List.of()).with("width", 20_000.0);
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(open), SampleLevels.shot(0, power));
        assertThat(result.x() - 80).isCloseTo(distance, within(distance * 0.005));
        assertThat(result.ticks() * Flight.TICK).isCloseTo(seconds, within(0.1));
    }

    @Test
    void theStripAddsThreePercentEachSixtiethOfASecond() {
        Level level = ClassicBoard.generate(1);
        LevelObject strip = JsonRecord.with(level.objects().get(0), Map.of("x", 80.0, "y", 300.0));
        FlightTrace trace =
                FlightTrace.of(LevelCompiler.compile(level.withObjects(List.of(strip))), SampleLevels.shot(0, 0), 2);
        assertThat(trace.samples().get(2).speed()).isCloseTo(318 * 1.03 - 25.2 / 60, within(0.02));
    }
}
