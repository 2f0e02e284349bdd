package waggle.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static waggle.benchmarks.fuzz.FuzzedReader.require;

import java.util.Optional;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Replay;

/** Reads a message that may hold a challenge link or a flight code. */
final class FuzzedChallenge {
    private static final String FINGERPRINT = "0123456789abcdef";

    private FuzzedChallenge() {}

    static byte[] seed(Replay flight) {
        String code = FlightCode.of(flight.withSeed(7), FINGERPRINT);
        return ("Try (" + new ChallengeLink("https://example.org/a/", "levels/é.json", code).text() + ").")
                .getBytes(UTF_8);
    }

    static void read(String message, CompiledLevel level) {
        ChallengeLink link = ChallengeLink.find(message).orElse(null);
        String code = link == null ? null : link.code();
        if (link == null || code == null) {
            return;
        }
        try {
            // The fuzzer cannot guess a checksum, so the code gets the right one.
            String content = code.substring(0, Math.max(0, code.length() - 6));
            Replay flight = FlightCode.read(content + FlightCode.checksum(content));
            String again = FlightCode.of(flight, flight.fingerprint());
            require(FlightCode.read(again).equals(flight), "writing changed the flight");
            require(
                    RecordReader.read(RecordWriter.text(flight).getBytes(UTF_8), "replay.json", Replay.class)
                            .value()
                            .isPresent(),
                    "a code held what no replay may hold");
            ReplayPlayer.fly(level, flight);
            Optional<ChallengeLink> reply =
                    ChallengeLink.find(link.withCode(again).text());
            require(reply.isPresent() && again.equals(reply.get().code()), "the reply does not open");
        } catch (FlightCodeException refusal) {
            require(!refusal.getMessage().isEmpty(), "refused without a cause");
        }
    }
}
