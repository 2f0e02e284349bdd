package waggle.levels.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.SampleLevels;
import waggle.levels.format.Problem;

class DesignChecksTest {
    private static List<Problem> check(String members) {
        return DesignChecks.of(
                SampleLevels.parse("{'width': 1000, 'height': 600, 'hive': {'x': 80, 'y': 300},\n" + members + "}"));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'objects': [{'type': 'flower', 'x': 560, 'y': 360}, {'type': 'speedStrip', 'x': 500, 'y': 300, 'angle': 45, 'length': 200}] | is on speed strip
            'objects': [{'type': 'star', 'x': 1001, 'y': 300}] | is off the board
            'objects': [{'type': 'wasp', 'path': [[500, 300], [500, 700]]}] | a point of its path off the board
            'objects': [{'type': 'wormhole', 'x': 500, 'y': 300}] | leads nowhere
            'objects': [{'type': 'image', 'x': 500, 'y': 300}] | has no "sprite"
            'goal': {'score': 111}, 'objects': [{'type': 'flower', 'x': 500, 'y': 300}] | there are only 110
            'medals': {'silver': 90, 'gold': 80} | gold needs less than silver
            'physics': {'launchMin': 800} | more power gives less speed
            'physics': {'friction': 0} | cannot land
            'goal': {'score': 50}, 'proof': {'launch': {'angle': 0, 'power': 0}} | it scores 0 of 50
            """)
    void warnsOfASlipOnItsLine(String members, String message) {
        assertThat(check(members))
                .singleElement()
                .asString()
                .startsWith("sample.json:2:")
                .contains("warning", message);
    }

    @Test
    void warnsOfAHiveOrAnExitInsideAWall() {
        assertThat(check(
                        "'objects': [{'type': 'wall', 'points': [[0, 305], [900, 305]]}, {'type': 'wormhole', 'id': 'out', 'x': 500, 'y': 300},"
                                + "{'type': 'wormhole', 'x': 500, 'y': 100, 'to': 'out'}]"))
                .extracting(Problem::object)
                .containsExactly(null, "out");
    }

    @Test
    void anEndlessFlowerMakesAnyGoalPossibleAndWallsMayOverhang() {
        assertThat(check("'goal': {'score': 9999}, 'objects': [{'type': 'flower', 'x': 500, 'y': 300, 'endless': true},"
                        + "{'type': 'wall', 'points': [[700, -50], [700, 200]]}]"))
                .isEmpty();
    }
}
