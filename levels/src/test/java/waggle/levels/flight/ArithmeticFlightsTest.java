package waggle.levels.flight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordReader;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.SpeedStrip;

/** Flights whose results follow from arithmetic, to within what ticks can resolve. */
class ArithmeticFlightsTest {
    @TestFactory
    List<DynamicTest> flights() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (InputStream in = getClass().getResourceAsStream("flights.jsonl")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                JsonNode flight = new ObjectMapper().readTree(line);
                tests.add(DynamicTest.dynamicTest(flight.get("why").asText(), () -> check(flight)));
            }
        }
        return tests;
    }

    private static void check(JsonNode flight) {
        Level level = LevelReader.parse(flight.get("level").toString(), "case").orThrow();
        Replay replay = RecordReader.read(flight.get("replay").toString().getBytes(UTF_8), "case", Replay.class)
                .orThrow();
        JsonNode expected = flight.get("expect");
        // A strip multiplies the error of the tick in which the bee enters it.
        boolean strip = level.objects().stream().anyMatch(SpeedStrip.class::isInstance);
        double travel = strip ? 45 : level.physics().launchSpeed(replay.launch().power()) * Flight.TICK;

        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), replay);

        assertThat(FieldDescriptor.jsonName(result.outcome()))
                .isEqualTo(expected.get("outcome").asText());
        assertThat(result.cleared()).isEqualTo(expected.get("cleared").asBoolean());
        assertThat(result.score()).isCloseTo(expected.get("score").asInt(), within(1));
        assertThat(result.health()).isCloseTo(expected.get("health").asDouble(), within(1.5));
        assertThat(result.ticks()).isCloseTo(expected.get("ticks").asInt(), within(strip ? 17 : 2));
        assertThat(result.x()).isCloseTo(expected.get("x").asDouble(), within(travel));
        assertThat(result.y()).isCloseTo(expected.get("y").asDouble(), within(travel));
        assertThat(result.onHive()).isEqualTo(expected.get("onHive").asBoolean());
        assertThat(result.bounces()).isEqualTo(expected.get("bounces").asInt());
        assertThat(result.warps()).isEqualTo(expected.get("warps").asInt());
    }
}
