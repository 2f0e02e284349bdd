package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.play.RaceVerdict.Winner;

class RaceVerdictTest {
    /** A flight is written as whether it cleared the level, its score and its ticks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true 50 900  | true 38 600  | PLAYER  | You won by 12 points.
            true 49 100  | true 50 600  | RIVAL   | Your rival won by 1 point.
            true 50 599  | true 50 600  | PLAYER  | You won by 0.01 s, with the same score.
            true 50 780  | true 50 600  | RIVAL   | Your rival won by 1.50 s, with the same score.
            true 50 600  | true 50 600  | NEITHER | You both have the same score.
            true 10 600  | false 90 600 | PLAYER  | You cleared the level, and your rival did not.
            false 10 600 | true 10 900  | RIVAL   | Your rival cleared the level, and you did not.
            false 0 100  | true 40 900  | RIVAL   | Your rival won by 40 points.
            false 20 900 | false 5 100  | PLAYER  | You won by 15 points.
            false 0 100  | false 0 900  | NEITHER | You both have the same score.
            """)
    void bothSidesGetTheSameVerdict(String player, String rival, Winner winner, String detail) {
        RaceVerdict verdict = RaceVerdict.of(result(player), result(rival));
        assertThat(verdict.winner()).isEqualTo(winner);
        assertThat(verdict.detail()).isEqualTo(detail);
        Winner opposite = winner == Winner.NEITHER ? winner : winner == Winner.PLAYER ? Winner.RIVAL : Winner.PLAYER;
        assertThat(RaceVerdict.of(result(rival), result(player)))
                .isEqualTo(new RaceVerdict(opposite, verdict.decidedBy(), verdict.margin()));
    }

    private static FlightResult result(String text) {
        String[] words = text.split(" ", -1);
        return new FlightResult(
                FlightOutcome.LANDED,
                Boolean.parseBoolean(words[0]),
                Integer.parseInt(words[1]),
                100,
                Integer.parseInt(words[2]),
                0,
                0,
                false,
                0,
                0);
    }
}
