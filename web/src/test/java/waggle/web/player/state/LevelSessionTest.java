package waggle.web.player.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Replay;
import waggle.levels.play.RaceVerdict;

class LevelSessionTest {
    private final WebProfile profile = new PageFixture().openProfile();
    private final LevelSession session = PageFixture.session(profile, 0);

    @Test
    void onlyABetterFlightIsANewBestAndItBecomesTheGhost() {
        assertThat(PageFixture.fly(session, -1).newBest()).isFalse();
        assertThat(PageFixture.fly(session, 1).newBest()).isTrue();
        assertThat(PageFixture.fly(session, 1).newBest()).isFalse();

        PageFixture.fly(session, -1);
        assertThat(session.attempt().ghost().flight().x())
                .isGreaterThan(PageFixture.LEVEL.hive().x());
    }

    @Test
    void aRaceHasAVerdictAndItsLinkHoldsTheFlight() throws FlightCodeException {
        session.setRival(PageFixture.code(180));
        EndedFlight report = PageFixture.fly(session, 1);
        assertThat(report.verdict().winner()).isEqualTo(RaceVerdict.Winner.PLAYER);

        ChallengeLink link = ChallengeLink.find(session.challengeLink("https://example.org/a/", report.replay()))
                .orElseThrow();
        session.setRival(link.code());
        assertThat(link.level()).isEqualTo("levels/0.json");
        assertThat(session.rivalResult()).isEqualTo(report.result());
    }

    @Test
    void aRefusedCodeLeavesNoRival() throws FlightCodeException {
        session.setRival(PageFixture.code(0));

        assertThatThrownBy(() -> session.setRival(PageFixture.code(0).substring(0, 20)))
                .isInstanceOf(FlightCodeException.class);
        assertThat(PageFixture.fly(session, 1).verdict()).isNull();
    }

    @Test
    void aWatchedFlightEarnsNothingAndIsTheSameAtAnyFrameRate() throws FlightCodeException {
        Replay replay = FlightCode.read(PageFixture.code(0));
        session.watch(replay);
        FlightResult at60 = PageFixture.finish(session, 1.0 / 60).result();
        session.watch(replay);

        assertThat(PageFixture.finish(session, 1.0 / 144).result()).isEqualTo(at60);
        assertThat(at60.cleared()).isTrue();
        assertThat(profile.progress().levels()).isEmpty();
    }
}
